package kessler.kit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kessler.kit.testing.DatabaseKind;
import kessler.kit.testing.PostgresServer;
import kessler.kit.testing.TestKafka;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DatabaseTest {
    @ParameterizedTest
    @EnumSource
    void aKeySentToTwoReplicasAtOnceCreatesOneThing(DatabaseKind kind) {
        Supplier<Database> opener = kind.opener("sample");
        try (Database one = opener.get();
                Database other = opener.get()) {
            assertThat(one.trouble()).isEmpty();
            AtomicInteger created = new AtomicInteger();

            List<CompletableFuture<String>> answers = IntStream.range(0, 16)
                    .mapToObj(client -> CompletableFuture.supplyAsync(
                            () -> once(client % 2 == 0 ? one : other, () -> "thing " + created.incrementAndGet()),
                            work -> new Thread(work).start()))
                    .toList();

            assertThat(answers).extracting(CompletableFuture::join).containsOnly("thing 1");
        }
    }

    @ParameterizedTest
    @EnumSource
    void workThatFailsLeavesNothingBehind(DatabaseKind kind) {
        try (Database database = kind.opener("sample").get()) {
            assertThatThrownBy(() -> once(database, () -> {
                        throw new ArithmeticException();
                    }))
                    .isInstanceOf(ArithmeticException.class);
            assertThat(once(database, () -> "second try")).isEqualTo("second try");

            assertThatThrownBy(() -> database.write(sql -> sql.update("DELETE FROM nowhere")))
                    .as("a bad statement is no outage, to be waited out")
                    .isInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void aCommitOutlivesACrashOfTheServerAndReadinessFollowsIt() {
        try (PostgresServer server = PostgresServer.start();
                Database database = Database.postgres(server.url("postgres"), PostgresServer.USER, "", "sample")) {
            once(database, () -> "before");

            server.crash();
            assertThat(database.trouble()).get().asString().contains("does not answer");
            server.resume();

            await().atMost(TestKafka.PATIENCE).until(() -> database.trouble().isEmpty());
            assertThat(once(database, () -> "after")).isEqualTo("before");
        }
    }

    private static String once(Database database, Supplier<String> create) {
        return database.write(sql -> Idempotency.once(sql, "things", "key", "request", create));
    }
}
