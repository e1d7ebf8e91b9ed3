package kessler.system;

import static kessler.system.Fixtures.FEW_STEPS;
import static kessler.system.Fixtures.SMALL_POPULATION;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Run;
import kessler.testing.stack.Stack;
import kessler.testing.stack.Wait;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The commands and the examples on one stack from {@code kessler up}, which the last test takes down. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StandingStackIT {
    /** The validator runs under another collector, and rotates its log early. */
    private static final Map<String, String> SETTINGS =
            Map.of("KESSLER_VALIDATOR_JAVA_OPTS", "-XX:+UseParallelGC -Dquarkus.log.file.rotation.max-file-size=100");

    @TempDir
    static Path directory;

    private static Cli cli;
    private static Stack stack;
    private static Path catalogue;
    private static int lostPort;

    @BeforeAll
    static void up() throws Exception {
        cli = Cli.in(directory).with(SETTINGS);
        catalogue = Fixtures.catalogue(directory, 7, 1);
        try (ServerSocket free = Fixtures.occupyAPort()) {
            lostPort = free.getLocalPort();
        }
        FutureTask<HttpServer> rival = new FutureTask<>(StandingStackIT::takePortOnceChosen);
        new Thread(rival).start();
        try {
            stack = Stack.up(cli, "--port", lostPort);
        } finally {
            rival.get().stop(0);
        }
    }

    /** As the planner of a stack that was started a moment earlier would: it binds first, and says that it is ready. */
    private static HttpServer takePortOnceChosen() throws IOException {
        Wait.until(
                "the choice of ports", () -> Files.exists(cli.stateDirectory().resolve("stack.json")));
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), lostPort), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
        return server;
    }

    @AfterAll
    static void down() {
        stack.close();
    }

    @Test
    void portThatIsTakenDuringTheStartIsNoObstacle() {
        assertThat(URI.create(stack.rest().url()).getPort()).isNotEqualTo(lostPort);
        assertThat(stack.names()).containsExactly("broker", "ephemeris", "planner", "transfer", "validator");
        assertThat(cli.run("status").out())
                .contains("Console and REST API: " + stack.rest().url());
    }

    @Test
    void everyProcessListensOnLoopbackAlone() throws IOException {
        for (String name : stack.names()) {
            assertThat(Listeners.of(stack.process(name)))
                    .as(name)
                    .isNotEmpty()
                    .allMatch(address -> address.isLoopbackAddress());
        }
    }

    @Test
    void newTokenIsRefusedAndNotIgnored() {
        Run up = cli.with(Map.of("KESSLER_API_TOKEN", "a new secret")).start("up");

        assertThat(up.exitCode()).isEqualTo(2);
        assertThat(up.err()).contains("another KESSLER_API_TOKEN,", "kessler down");
        cli.run("status");
    }

    @Test
    void logsRotate() {
        Path logs = cli.stateDirectory().resolve("logs");

        assertThat(logs.resolve("validator.log.1")).isNotEmptyFile();
        assertThat(logs.resolve("planner.log")).content().containsPattern("(?m)^\\S+T\\S+ INFO .* started in");
        assertThat(logs.resolve("planner.out")).content().doesNotContain("started in");
        assertThat(logs.resolve("broker.log")).exists();
        assertThat(logs.resolve("broker.out")).content().doesNotContain("log4j", "SLF4J");
    }

    @Test
    void plansACampaignThatTheRefereeAcceptsAndGoesOnFromIt() throws IOException {
        Path out = directory.resolve("first");
        Run plan = cli.run("plan", "--catalogue", catalogue, "--steps", FEW_STEPS, SMALL_POPULATION, "--out", out);
        JsonNode campaign = Fixtures.campaign(out);
        double costMeur = campaign.path("costMeur").asDouble();

        assertThat(plan.out()).contains("launch kg", "7/7 removed");
        assertThat(plan.err()).contains(stack.rest().url()).doesNotContain("Starting");
        assertThat(campaign.path("removed").asInt()).isEqualTo(7);

        Path later = directory.resolve("later");
        cli.run(
                "plan",
                "--from",
                out,
                "--steps",
                1,
                SMALL_POPULATION,
                "--seed",
                2,
                "--out",
                later,
                "--server",
                stack.rest().url());

        assertThat(Fixtures.campaign(later).path("catalogue")).isEqualTo(campaign.path("catalogue"));
        assertThat(Fixtures.campaign(later).path("costMeur").asDouble()).isLessThanOrEqualTo(costMeur);
        Fixtures.assertRefereeAccepts(catalogue, out, costMeur);
    }

    @Test
    void sweepTabulatesPartialCampaigns() throws IOException {
        Run sweep = cli.run(
                "sweep",
                "--catalogue",
                catalogue,
                "--vary",
                "launches=1,2",
                SMALL_POPULATION,
                "--steps",
                FEW_STEPS,
                "--out",
                "sweep");

        List<String> rows = Files.readAllLines(directory.resolve("sweep/sweep.csv"));
        assertThat(rows).hasSize(3);
        assertThat(directory.resolve("sweep/sweep.svg")).content().contains("Money spent", " at 2</title>");
        assertThat(rows.get(1)).startsWith("1,1,").endsWith(",finished");
        assertThat(rows.get(2)).startsWith("2,2,").endsWith(",finished");
        assertThat(sweep.out()).contains("max_launches", rows.get(2).split(",", -1)[5]);
        assertThat(Fixtures.campaign(directory.resolve("sweep/launches-1")).path("left"))
                .isNotEmpty();
    }

    @Test
    void curlExamplesPlanAndEnterAContest() {
        Fixtures.requireProgram("curl");
        Fixtures.requireProgram("jq");

        assertThat(example("bash", "01-plan-with-curl.sh").out()).contains("valid: true");
        assertThat(example("bash", "04-contest-with-curl.sh").out()).contains("1 Blue team");
    }

    @Test
    void pythonExamplePlans() {
        Fixtures.requireProgram("python3");

        assertThat(example("python3", "02-plan-with-python.py").out()).contains("mission-01.txt", "validated cost");
    }

    @Test
    void realMissionExampleSaysWhatABudgetBuysAndTheRoutesAgree() throws IOException {
        assertThat(example("bash", "05-real-mission.sh").out())
                .contains(
                        "MEUR buys",
                        "With fewer launches",
                        "The riskiest objects left",
                        "Δv budgets, m/s",
                        "-arcs.csv",
                        "180 days late")
                .containsPattern(
                        "(?m)^Validated: \\d+ of 24 objects removed .* 2 launches, and [\\d.]+% of the collision risk")
                .containsPattern("(?m)^VALID missions=1 .* fragment-years=\\d+/\\d+$");

        new RiskRoutes(stack.rest(), Fixtures.campaign(directory.resolve("out/example-05"))).check();
    }

    @Test
    void javaExampleUsesTheLibraries() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String libraries = Cli.root().resolve("cli/target/app/lib") + "/*";
        String source = Cli.root().resolve("examples/03-plan-with-java.java").toString();

        assertThat(cli.startProgram(List.of(java, "-cp", libraries, source))
                        .succeeded()
                        .out())
                .containsPattern("(?m)^VALID missions=\\d+ removed=6/6");
    }

    @Test
    @Order(Integer.MAX_VALUE - 1)
    void workersJoinAndLeaveDuringAJob() {
        Rest rest = stack.rest();
        String id = Fixtures.submit(rest, 8, 2, Fixtures.ENDLESS_STEPS);
        Wait.until("a campaign", () -> rest.get("/plans/" + id).hasNonNull("validated"));

        double beforeMeur = rest.get("/plans/" + id).at("/validated/costMeur").asDouble();

        stack.upAgain("--transfer-workers", 2);
        Wait.until("two workers", () -> stack.workers("transfer").size() == 2);
        AtomicInteger seed = new AtomicInteger();
        Wait.until("legs from the new worker", () -> {
            Fixtures.stopOnceValidated(rest, Fixtures.submit(rest, 10, seed.incrementAndGet(), FEW_STEPS));
            return stack.metric("transfer-2", "kessler_legs_flown_total") > 0;
        });
        ProcessHandle second = stack.process("transfer-2");
        rest.delete("/plans/" + id);
        stack.upAgain("--transfer-workers", 1);

        assertThat(Fixtures.awaitEnd(rest, id).requiredAt("/validated/costMeur").asDouble())
                .isLessThanOrEqualTo(beforeMeur);
        assertThat(Fixtures.stillRunning(List.of(second))).isEmpty();
        Wait.until("one worker", () -> stack.workers("transfer").size() == 1);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void downEndsEveryProcess() {
        List<ProcessHandle> processes =
                stack.names().stream().map(stack::process).toList();

        cli.run("down");

        assertThat(Fixtures.stillRunning(processes)).isEmpty();
        Run status = cli.start("status");
        assertThat(status.exitCode()).isEqualTo(1);
        assertThat(status.out()).contains("No stack is running");
    }

    private static Run example(String interpreter, String name) {
        return cli.with(Map.of("KESSLER_URL", stack.rest().url()))
                .startProgram(List.of(
                        interpreter,
                        Cli.root().resolve("examples").resolve(name).toString()))
                .succeeded();
    }
}
