package kessler.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import kessler.kit.testing.PostgresServer;
import kessler.orbits.Catalogue;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Stack;
import kessler.testing.stack.Wait;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Today's stack on each release's databases, with an empty broker. Beside each, served.json holds what the release
 * answered from that data.
 */
class StoredDataIT {
    private static final double COST_TOLERANCE_MEUR = 1e-9;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path directory;

    /** The last release's documented uses share its stack, since starting one takes longer than most of them. */
    @ParameterizedTest
    @MethodSource(Release.ALL)
    void sqliteDataAndPlansFoldersOpenWhole(Release release) throws IOException {
        Cli cli = Cli.in(directory);
        Files.move(
                release.copy("sqlite/data", directory),
                Files.createDirectory(cli.stateDirectory()).resolve("data"));

        try (Stack stack = Stack.up(cli)) {
            assertOpensWhole(stack.rest(), release.json("sqlite/served.json"));
            for (String folder : release.planFolders()) {
                assertPlanGoesOnFromAFolder(cli, release.copy(folder, directory));
            }
            if (release.equals(Release.LAST)) {
                DocumentedUses.assertWorkOn(stack);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Release.ALL)
    void postgresqlDataOpensWhole(Release release) throws SQLException {
        try (PostgresServer postgres = PostgresServer.start()) {
            String url = postgres.url("postgres");
            restoreDump(release, url);
            Cli cli = Cli.in(directory)
                    .with(Map.of("KESSLER_DATABASE_URL", url, "KESSLER_DATABASE_USER", PostgresServer.USER));

            try (Stack stack = Stack.up(cli)) {
                assertOpensWhole(stack.rest(), release.json("postgresql/served.json"));
            }
        }
    }

    /** Lines that start with a backslash are for psql. */
    private static void restoreDump(Release release, String url) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url, PostgresServer.USER, "");
                Statement statement = connection.createStatement()) {
            statement.execute(release.text("postgresql/dump.sql")
                    .lines()
                    .filter(line -> !line.startsWith("\\"))
                    .collect(joining("\n")));
        }
    }

    private static void assertOpensWhole(Rest rest, JsonNode served) {
        assertAnswersAsBefore(rest, served);
        assertUnfinishedPlanEndsValid(rest, served.required("unfinishedPlan"));
        assertContestGoesOn(rest, served);
    }

    private static void assertAnswersAsBefore(Rest rest, JsonNode served) {
        assertThat(served.required("answers").properties()).isNotEmpty().allSatisfy(answer -> {
            HttpResponse<String> response = rest.send(asTeam(rest.request(answer.getKey()), served));
            assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
            assertSameAnswer(answer.getKey(), answer.getValue(), response.body());
        });
        assertThat(served.required("rules").properties())
                .isNotEmpty()
                .allSatisfy(
                        rules -> assertThat(Trees.ruleLosses(rules.getValue().asText(), rest.text(rules.getKey())))
                                .as(rules.getKey())
                                .isEmpty());
        assertThat(rest.text("/plans/" + served.required("finishedPlan").asText() + "/files/report.html"))
                .contains("mission-02.");
    }

    private static void assertSameAnswer(String path, JsonNode before, String body) {
        if (path.matches("/catalogues/.*/file")) {
            assertThat(catalogue(body)).as(path).isEqualTo(catalogue(before.asText()));
            return;
        }
        JsonNode now = before.isTextual() ? new TextNode(body) : Rest.parse(body);
        // The releases left out the first leg of a servicer in orbit, which leads to its first visit.
        for (JsonNode mission : now.path("missions")) {
            if (mission.path("legs") instanceof ArrayNode legs
                    && legs.size() == mission.path("visits").size()) {
                legs.remove(0);
            }
        }
        assertThat(Trees.losses(before, now)).as(path).isEmpty();
    }

    private static Catalogue catalogue(String table) {
        return CatalogueReader.read(table.getBytes(UTF_8), "the table").catalogue();
    }

    private static void assertUnfinishedPlanEndsValid(Rest rest, JsonNode before) {
        String plan = "/plans/" + before.required("id").asText();
        Wait.until("the end of the unfinished plan", () -> rest.get(plan).hasNonNull("endedAt"));

        JsonNode end = rest.get(plan);
        assertThat(end.path("state").asText()).as("%s", end).isEqualTo("finished");
        assertThat(end.path("attempts").asInt())
                .isGreaterThan(before.path("attempts").asInt());
        for (String member : List.of("name", "catalogue", "strategy", "parameters", "seed", "stepLimit", "createdAt")) {
            assertThat(end.get(member)).as(member).isEqualTo(before.required(member));
        }
        double costMeur = end.requiredAt("/validated/costMeur").asDouble();
        assertThat(costMeur)
                .isLessThanOrEqualTo(before.requiredAt("/validated/costMeur").asDouble());

        JsonNode verdict = rest.post(
                "/validations",
                Map.of(
                        "catalogue", end.get("catalogue"),
                        "rules", rest.text(plan + "/rules"),
                        "missions", rest.get(plan + "/missions")));
        assertThat(verdict.path("valid").asBoolean()).as("%s", verdict).isTrue();
        assertThat(verdict.path("costMeur").asDouble()).isCloseTo(costMeur, within(COST_TOLERANCE_MEUR));
    }

    /** The team's old token still works, and its old mission can be replaced. */
    private static void assertContestGoesOn(Rest rest, JsonNode served) {
        String missions = "/contests/" + served.required("contest").asText() + "/missions";
        String old = served.required("acceptedSubmission").asText();
        String text = served.required("answers")
                .required(missions + "/" + old + "/file")
                .asText();

        HttpResponse<String> response = rest.send(
                asTeam(rest.request(missions + "?replaces=" + old), served).POST(BodyPublishers.ofString(text)));

        assertThat(response.statusCode()).as(response.body()).isIn(201, 202);
        Wait.until(
                "the old mission's replacement",
                () -> Rest.parse(rest.send(asTeam(rest.request(missions + "/" + old), served))
                                .body())
                        .path("status")
                        .asText()
                        .equals("replaced"));
    }

    private static void assertPlanGoesOnFromAFolder(Cli cli, Path folder) throws IOException {
        JsonNode before = Rest.parse(Files.readString(folder.resolve("campaign.json")));

        cli.run(
                "plan",
                "--from",
                folder,
                "--out",
                folder,
                "--steps",
                1,
                "--param=population=2",
                "--param=iterations=500");

        JsonNode after = Rest.parse(Files.readString(folder.resolve("campaign.json")));
        assertThat(after.get("catalogue")).isEqualTo(before.get("catalogue"));
        assertThat(after.required("costMeur").asDouble())
                .isLessThanOrEqualTo(before.required("costMeur").asDouble() + COST_TOLERANCE_MEUR);
        assertThat(folder).isDirectoryNotContaining("glob:**/set-aside-*");
    }

    private static HttpRequest.Builder asTeam(HttpRequest.Builder request, JsonNode served) {
        return request.header(
                "Authorization", "Bearer " + served.required("teamToken").asText());
    }
}
