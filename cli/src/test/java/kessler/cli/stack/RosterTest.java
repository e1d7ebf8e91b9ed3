package kessler.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kessler.orbits.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    @Test
    void laterProcessWithAMembersIdIsNotThatMember() {
        Member member =
                new Member(Part.PLANNER, 1, 8080, ProcessHandle.current().pid(), "-Dkessler.member=gone");

        assertThat(member.process()).isEmpty();
    }

    @Test
    void damagedFileIsNamed(@TempDir Path directory) throws IOException {
        Files.writeString(directory.resolve("stack.json"), "{}");

        assertThatThrownBy(() -> Roster.read(directory))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("stack.json");
    }
}
