package kessler.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A catalogue that is deleted while it is put to use. */
class CatalogueDeletionIT {
    @RegisterExtension
    static final SharedStack SHARED = new SharedStack();

    @Test
    void ofAPlanAndADeletionAtOnceOnlyOneSucceeds() {
        Rest rest = SHARED.rest();
        for (int seed = 900; seed < 904; seed++) {
            String hash = generate(seed);
            CompletableFuture<Integer> deletion = CompletableFuture.supplyAsync(() -> delete(rest, hash));
            HttpResponse<String> plan =
                    rest.send(rest.postRequest("/plans", Map.of("catalogue", hash, "stepLimit", 1)));

            assertThat(List.of(plan.statusCode(), deletion.join())).isIn(List.of(202, 409), List.of(422, 204));
            if (plan.statusCode() == 202) {
                String id = Rest.parse(plan.body()).path("id").asText();
                rest.delete("/plans/" + id + "?now=true");
                Fixtures.awaitEnd(rest, id);
            }
        }
    }

    @Test
    void ofAContestAndADeletionAtOnceOnlyOneSucceeds() {
        Rest rest = SHARED.rest();
        for (int seed = 904; seed < 908; seed++) {
            String hash = generate(seed);
            CompletableFuture<Integer> deletion = CompletableFuture.supplyAsync(() -> delete(rest, hash));
            HttpResponse<String> contest = rest.send(rest.postRequest(
                    "/contests", Map.of("name", "Race", "catalogue", hash, "closesAt", "2199-01-01T00:00:00Z")));

            assertThat(List.of(contest.statusCode(), deletion.join())).isIn(List.of(201, 409), List.of(422, 204));
        }
    }

    @Test
    void aRunningPlanFailsIfTheCatalogueIsDeletedPastTheFrontDoor() {
        Rest rest = SHARED.rest();
        String id = Fixtures.submit(rest, 5, 910, Fixtures.ENDLESS_STEPS);
        Wait.until("the search", () -> rest.get("/plans/" + id).hasNonNull("estimated"));

        assertThat(delete(new Rest(SHARED.stack().address("ephemeris")).withToken(SharedStack.TOKEN), generate(910)))
                .isEqualTo(204);

        JsonNode end = Fixtures.awaitEnd(rest, id);
        assertThat(end.path("state").asText()).isEqualTo("failed");
        assertThat(end.path("error").asText()).contains("has been deleted");
        rest.send(rest.request("/plans/" + id + "/data").DELETE());
    }

    private static String generate(int seed) {
        return SHARED.rest()
                .post("/catalogues/generated", Map.of("size", 5, "seed", seed))
                .path("hash")
                .asText();
    }

    private static int delete(Rest rest, String hash) {
        return rest.send(rest.request("/catalogues/" + hash).DELETE()).statusCode();
    }
}
