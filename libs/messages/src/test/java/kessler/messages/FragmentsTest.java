package kessler.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class FragmentsTest {
    private final Fragments fragments = new Fragments();

    /** Full-precision numbers, which are what makes a mission long, and which compress worst. */
    private static String mission(long seed) {
        return new Random(seed).doubles(210_000).mapToObj(Double::toString).collect(Collectors.joining(","));
    }

    @Test
    void aMessageThatFitsIsItsPlainJson() {
        for (Message message : Samples.all()) {
            assertThat(Fragments.split(message)).containsExactly(Wire.encode(message));
        }
    }

    @Test
    void largeMessagesComeThroughMixedAndShuffledAndASecondSendingFillsAGap() {
        List<Message> sent =
                List.of(new TaskResult.Flown("a", "j", mission(1)), new TaskResult.Flown("b", "j", mission(2)));
        List<byte[]> records = new ArrayList<>();
        sent.forEach(message -> records.addAll(Fragments.split(message)));
        Collections.shuffle(records, new Random(1));
        assertThat(records).hasSizeGreaterThan(4).allMatch(value -> value.length <= Wire.MAX_BYTES);
        List<Message> received = new ArrayList<>();

        records.subList(1, records.size())
                .forEach(value -> fragments.read(value, TaskResult.class).ifPresent(received::add));
        assertThat(received.size()).isEqualTo(1);
        fragments.read(records.get(0), TaskResult.class).ifPresent(received::add);

        assertThat(received.size() == 2 && received.containsAll(sent)).isTrue();
    }

    @Test
    void aCampaignOfLongMissionsUnderLongRulesComesThrough() {
        ProblemRef problem = new ProblemRef("c0ffee", mission(3));
        List<MissionText> missions = List.of(new MissionText("a", mission(4)), new MissionText("b", mission(5)));
        CampaignAssembler assembler = new CampaignAssembler();

        List<List<MissionText>> received = CampaignPart.split("j", problem, missions).stream()
                .flatMap(part -> Fragments.split(part).stream())
                .flatMap(value -> fragments.read(value, CampaignPart.class).stream())
                .filter(part -> part.problem().equals(problem))
                .flatMap(part -> assembler.add(part).stream())
                .toList();

        assertThat(received.equals(List.of(missions))).isTrue();
    }

    @Test
    void fragmentsThatHoldNoMessageOrTooMuchAreRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = new GZIPOutputStream(packed)) {
            stream.write(new byte[Wire.MAX_MESSAGE_BYTES + 1]);
        }
        assertRefused(Base64.getEncoder().encodeToString(packed.toByteArray()), "hold over");
        assertRefused("not Base64", "not gzip in Base64");
        assertRefused("AAAA", "not gzip in Base64");
    }

    private void assertRefused(String base64, String reason) {
        assertThatThrownBy(() -> fragments.read(Wire.encode(new Fragment("m", 0, 1, base64)), Message.class))
                .isInstanceOf(MalformedMessageException.class)
                .hasMessageContaining(reason);
    }
}
