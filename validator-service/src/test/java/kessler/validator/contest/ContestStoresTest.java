package kessler.validator.contest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.validator.Samples.CATALOGUE;
import static kessler.validator.Samples.KIT_MEUR;
import static kessler.validator.Samples.LEFT_MEUR;
import static kessler.validator.Samples.mission;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kessler.kit.Secrets;
import kessler.kit.store.Database;
import kessler.kit.testing.DatabaseKind;
import kessler.orbits.Rules;
import kessler.scoring.MissionSummary;
import kessler.scoring.Validator;
import kessler.validator.contest.Leaderboard.Standing;
import kessler.validator.contest.Submission.Status;
import kessler.validator.contest.SubmissionStore.Pending;
import kessler.validator.contest.SubmissionStore.Upload;
import kessler.validator.contest.TeamStore.TeamToken;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A contest of ten days, so that the base cost rises by 1 MEUR a day. */
@ParameterizedClass
@EnumSource(DatabaseKind.class)
class ContestStoresTest {
    private static final Instant OPENING = Instant.parse("2031-04-01T20:00:00Z");
    private static final Validator VALIDATOR = new Validator(CATALOGUE, Rules.KESSLER);
    private static final Limits LIMITS = new Limits(3, 8, 0);

    private static Supplier<Database> opener;
    private static Database database;

    @Parameter
    DatabaseKind kind;

    private SubmissionStore submissions;
    private TeamStore teams;
    private ScoreStore scores;
    private Contest contest;
    private Team team;

    private record Limits(int maxPending, int maxSubmissions, int maxWatchers) implements ContestLimits {}

    @BeforeParameterizedClassInvocation
    static void connect(DatabaseKind kind) {
        opener = kind.opener("validator");
        database = opener.get();
    }

    @AfterParameterizedClassInvocation
    static void disconnect() {
        if (database != null) {
            database.close();
        }
    }

    @BeforeEach
    void openContest() {
        submissions = new SubmissionStore(database, LIMITS);
        teams = new TeamStore(database);
        scores = new ScoreStore(database);
        contest = new ContestStore(database)
                .add(
                        () -> new Contest(
                                Ids.next(), "Trial", CATALOGUE.hash(), day(0), day(10), 45, 55, 10, 10 * LEFT_MEUR),
                        "kessler",
                        null,
                        "");
        team = enter("Ours");
    }

    @Test
    void theBaseCostRisesWithTheTimeOfReceipt() {
        assertThat(submit(team, mission(0, 0), 0).summary().baseCostMeur()).isEqualTo(45);
        assertThat(submit(team, mission(1, 1), 3).summary().baseCostMeur()).isEqualTo(48);
        assertThat(submit(team, mission(2, 2), 10).summary().baseCostMeur()).isEqualTo(55);

        assertThat(standing().scoreMeur()).isCloseTo(45 + 48 + 55 + 3 * KIT_MEUR + 7 * LEFT_MEUR, within(1e-9));
    }

    @Test
    void aServicerThatWasStoredInsideTheFingerprintIsStillKnown() {
        Submission launched = submit(team, mission(0, 0), 0);
        database.write(sql -> sql.update(
                "UPDATE submission SET verdict_json = replace(verdict_json, ?, ?) WHERE id = ?",
                "\"fingerprint\":\"",
                "\"fingerprint\":\"servicer 12:",
                launched.id()));

        assertThat(launched.summary().servicer()).isNull();
        assertThat(submissions.get(team, launched.id()).summary())
                .returns(12, MissionSummary::servicer)
                .returns(launched.summary().fingerprint(), MissionSummary::fingerprint);
    }

    @Test
    void nothingChangesOutsideTheContestButAKeyStillGetsItsAnswer() {
        Submission inTime = submissions.receive(contest, team, upload(mission(0, 0), day(10)), "key");
        judge(submissions, team, inTime);
        Upload late = upload(mission(0, 0), day(10).plusMillis(1));

        assertThatThrownBy(() -> submissions.receive(contest, team, late, null)).hasMessageContaining("closed at");
        assertThatThrownBy(() -> submit(team, mission(1, 1), -1)).hasMessageContaining("until the contest opens");
        assertThatThrownBy(() -> withdraw(team, inTime, 11)).hasMessageContaining("closed at");
        assertThat(submissions.receive(contest, team, late, "key").receivedAt()).isEqualTo(day(10));
        assertThat(submissions.list(team)).extracting(Submission::status).containsExactly(Status.ACCEPTED);
    }

    @Test
    void overlapsRepeatsAndInvalidFilesAreRefusedWithTheReason() {
        Submission first = submit(team, mission(0, 0), 1);

        assertThat(submit(team, mission(0, 1), 2).reason()).contains("debris 0 is also removed", first.id());
        assertThat(submit(team, mission(1, 0), 2).reason()).contains("check C2", first.id());
        assertThat(submit(team, "\0\n\0", 2).reason()).contains("check 2");
        assertThat(submissions.list(team))
                .extracting(Submission::status)
                .containsExactly(Status.ACCEPTED, Status.CONFLICTING, Status.CONFLICTING, Status.INVALID);
        assertThat(standing().missions()).isEqualTo(1);
    }

    @Test
    void aReplacementIsAllOrNothing() {
        Submission first = submit(team, mission(0, 0), 1);
        Submission second = submit(team, mission(1, 1), 1);

        assertThat(submit(team, mission(0, 1), 2, first.id()).status()).isEqualTo(Status.CONFLICTING);
        assertThat(standing().missions()).isEqualTo(2);

        assertThat(submit(team, mission(0, 1), 2, first.id(), second.id()).status())
                .isEqualTo(Status.ACCEPTED);
        assertThat(submissions.get(team, first.id()).status()).isEqualTo(Status.REPLACED);
        assertThat(standing().scoreMeur()).isCloseTo(47 + KIT_MEUR + 9 * LEFT_MEUR, within(1e-9));
    }

    @Test
    void aWithdrawalRaisesTheScoreAndLeavesTheBest() {
        Submission mission = submit(team, mission(0, 0), 1);
        double bestMeur = standing().scoreMeur();

        withdraw(team, mission, 2);
        withdraw(team, mission, 3);

        assertThat(standing())
                .isEqualTo(new Standing(
                        1, team.id(), "Ours", bestMeur, day(1), standing().scoreMeur(), 0, 0));
        assertThat(standing().scoreMeur()).isCloseTo(10 * LEFT_MEUR, within(1e-9));
        assertThat(scores.history(contest).get(0).points())
                .extracting(ScorePoint::at, ScorePoint::removed)
                .containsExactly(tuple(day(0), 0), tuple(day(1), 1), tuple(day(2), 0));
        assertThat(submit(team, mission(0, 0), 4).status()).isEqualTo(Status.ACCEPTED);
    }

    @Test
    void theBestScoreRanksAndTheEarlierBreaksATie() {
        Team earlier = enter("Earlier");
        Team later = enter("Later");
        Submission late = receive(later, mission(0, 0), 1);
        judge(submissions, later, late);
        submit(later, mission(1, 1), 3);
        submit(earlier, mission(0, 0), 2);
        submit(earlier, mission(1, 1), 2);

        Leaderboard board = scores.leaderboard(contest);

        assertThat(board.teams())
                .extracting(Standing::rank, Standing::name)
                .containsExactly(tuple(1, "Earlier"), tuple(2, "Later"), tuple(3, "Ours"));
        assertThat(board.teams().get(0).bestScoreMeur())
                .isEqualTo(board.teams().get(1).bestScoreMeur());
        assertThat(board.revision()).isEqualTo(3 + 4);
    }

    @Test
    void noTeamReachesAnothersMissions() {
        Submission ours = submit(team, mission(0, 0), 1);
        Team rival = enter("Rival");

        assertThat(submissions.list(rival)).isEmpty();
        assertThatThrownBy(() -> submissions.text(rival, ours.id())).hasMessageContaining("no submission");
        assertThatThrownBy(() -> withdraw(rival, ours, 2)).hasMessageContaining("no submission");
        assertThat(submit(rival, mission(0, 0), 2, ours.id()).status()).isEqualTo(Status.CONFLICTING);
        assertThat(submissions.get(team, ours.id())).isEqualTo(ours);
    }

    @Test
    void whatIsPendingOutlivesARestartAndTwoValidatorsJudgeItOnce() {
        Submission received = receive(team, mission(0, 0), 1);

        try (Database reopened = opener.get()) {
            SubmissionStore other = new SubmissionStore(reopened, LIMITS);
            assertThat(other.pending()).contains(new Pending(received.id(), team));
            List<CompletableFuture<Optional<Verdict>>> verdicts = IntStream.range(0, 8)
                    .mapToObj(turn -> CompletableFuture.supplyAsync(
                            () -> judge(turn % 2 == 0 ? other : submissions, team, received),
                            work -> new Thread(work).start()))
                    .toList();

            assertThat(verdicts.stream().flatMap(verdict -> verdict.join().stream()))
                    .hasSize(1);
        }
        assertThat(scores.history(contest).get(0).points()).hasSize(2);
        assertThat(submissions.get(team, received.id()).baseCostMeur()).isEqualTo(46);
    }

    @Test
    void aTeamsQueueKeepsItsOrderAndItsLimits() {
        Submission standing = submit(team, mission(0, 0), 1);
        List<Submission> queue = List.of(receive(team, "a", 3), receive(team, "b", 2), receive(team, "c", 4));

        assertThat(submissions.oldestPending(team)).contains(queue.get(1));
        assertThatThrownBy(() -> receive(team, "d", 5)).hasMessageContaining("wait for a verdict");
        assertThatThrownBy(() -> withdraw(team, standing, 5)).hasMessageContaining("waits for its verdict");

        queue.forEach(submission -> judge(submissions, team, submission));
        IntStream.range(4, 8).forEach(number -> submit(team, "e", 6));
        assertThatThrownBy(() -> receive(team, "f", 7)).hasMessageContaining("8 missions in all");
    }

    @Test
    void onlyTheHashOfATokenIsKeptAndANewOneEndsTheOld() {
        TeamToken issued = teams.add(contest, "Keyed", day(0), "key");
        Team keyed = new Team(issued.id(), contest.id());

        assertThat(teams.add(contest, "Keyed", day(1), "key")).isEqualTo(new TeamToken(issued.id(), "Keyed", null));
        Optional<String> stored = database.read(
                sql -> sql.first("SELECT token_sha256 FROM team WHERE id = ?", row -> row.getString(1), keyed.id()));
        assertThat(stored).contains(Secrets.sha256(issued.token()));
        assertThat(teams.withToken(contest.id(), issued.token())).contains(keyed);
        assertThat(teams.withToken("another", issued.token())).isEmpty();

        TeamToken renewed = teams.renewToken(keyed, "key");
        assertThat(teams.renewToken(keyed, "key").token()).isNull();
        assertThat(teams.withToken(contest.id(), renewed.token())).contains(keyed);
        assertThat(teams.withToken(contest.id(), issued.token())).isEmpty();
        assertThatThrownBy(() -> enter("KEYED")).hasMessageContaining("Choose another name");
    }

    private static Instant day(int number) {
        return OPENING.plus(Duration.ofDays(number));
    }

    private static Upload upload(String text, Instant at, String... replaces) {
        return new Upload("m.txt", text, List.of(replaces), at);
    }

    private Team enter(String name) {
        return new Team(teams.add(contest, name, day(0), null).id(), contest.id());
    }

    private Submission receive(Team sender, String text, int day, String... replaces) {
        return submissions.receive(contest, sender, upload(text, day(day), replaces), null);
    }

    private static Optional<Verdict> judge(SubmissionStore store, Team sender, Submission submission) {
        byte[] content = store.text(sender, submission.id()).getBytes(UTF_8);
        return store.settle(sender, submission.id(), VALIDATOR.check(submission.file(), content), VALIDATOR);
    }

    private Submission submit(Team sender, String text, int day, String... replaces) {
        Submission received = receive(sender, text, day, replaces);
        judge(submissions, sender, received);
        return submissions.get(sender, received.id());
    }

    private void withdraw(Team sender, Submission submission, int day) {
        submissions.withdraw(contest, sender, submission.id(), day(day), VALIDATOR);
    }

    private Standing standing() {
        return scores.leaderboard(contest).teams().get(0);
    }
}
