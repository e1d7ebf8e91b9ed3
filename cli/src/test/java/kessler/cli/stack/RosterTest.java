package kessler.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kessler.orbits.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RosterTest {
    @Test
    void moreWorkersLeaveTheOthersWhereTheyAre(@TempDir Path directory) throws IOException {
        Roster small = Roster.planned(Shape.ONE_OF_EACH);
        small.write(directory);

        Roster large = Roster.read(directory).orElseThrow().reshaped(new Shape(3, 2, 0, 0));

        assertThat(large.members()).hasSize(8).containsAll(small.members());
        assertThat(large.members().stream().map(Member::port))
                .doesNotHaveDuplicates()
                .doesNotContain(large.controllerPort());
    }

    @ParameterizedTest
    @CsvSource({"PLANNER, true", "TRANSFER, true", "BROKER, false", "EPHEMERIS, false", "VALIDATOR, false"})
    void onlyAMemberThatNoOtherCallsMovesFromALostPort(Part part, boolean moves) throws IOException {
        Roster before = Roster.planned(Shape.ONE_OF_EACH);

        try (ServerSocket rival = new ServerSocket()) {
            rival.bind(Ports.address(before.first(part).port()));
            Roster after = before.reshaped(Shape.ONE_OF_EACH);

            assertThat(after.lostAPort()).isEqualTo(!moves);
            assertThat(after.members())
                    .filteredOn(member -> !before.members().contains(member))
                    .map(Member::part)
                    .isEqualTo(moves ? List.of(part) : List.of());
        }
    }

    @Test
    void busyPortIsNotChosen() throws IOException {
        try (ServerSocket busy = new ServerSocket()) {
            busy.bind(Ports.address(0));

            Roster roster = Roster.planned(new Shape(1, 1, 0, busy.getLocalPort()));

            assertThat(roster.first(Part.PLANNER).port()).isNotEqualTo(busy.getLocalPort());
        }
    }

    @Test
    void laterProcessWithAMembersIdIsNotThatMember() {
        Member member =
                new Member(Part.PLANNER, 1, 8080, ProcessHandle.current().pid(), "-Dkessler.member=gone", Map.of());

        assertThat(member.process()).isEmpty();
    }

    @Test
    void rosterWithoutSettingsIsRead(@TempDir Path directory) throws IOException {
        Files.writeString(directory.resolve("stack.json"), """
                {"formatVersion": 1, "controllerPort": 9093,
                 "shape": {"transferWorkers": 1, "planners": 1, "workerThreads": 0, "port": 8080},
                 "members": [{"part": "PLANNER", "number": 1, "port": 8080, "pid": 7, "mark": "m"}]}""");

        assertThat(Roster.read(directory).orElseThrow().members())
                .containsExactly(new Member(Part.PLANNER, 1, 8080, 7, "m", Map.of()));
    }

    @Test
    void damagedFileIsNamed(@TempDir Path directory) throws IOException {
        Files.writeString(directory.resolve("stack.json"), "{}");

        assertThatThrownBy(() -> Roster.read(directory))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("stack.json");
    }
}
