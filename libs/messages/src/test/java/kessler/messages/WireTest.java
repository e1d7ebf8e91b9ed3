package kessler.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.InputException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class WireTest {
    @Test
    void everyTypeOfMessageReadsBackAsItWasWritten() {
        assertThat(Samples.all().stream().<Class<?>>map(Object::getClass))
                .containsExactlyInAnyOrderElementsOf(Wire.recordsOf(Message.class));
        for (Message message : Samples.all()) {
            assertThat(Wire.decode(Wire.encode(message), Message.class)).isEqualTo(message);
        }
    }

    @Test
    void noMemberMayBeMissingOrNull() throws IOException {
        for (Message message : Samples.all()) {
            ObjectNode whole = (ObjectNode) new ObjectMapper().readTree(Wire.encode(message));
            Arrays.stream(message.getClass().getRecordComponents())
                    .filter(member -> member.isAnnotationPresent(MayBeAbsent.class))
                    .forEach(member -> whole.remove(member.getName()));
            whole.fieldNames().forEachRemaining(name -> {
                assertRefused(whole.deepCopy().without(name).toString(), "");
                assertRefused(whole.deepCopy().putNull(name).toString(), "");
            });
        }
    }

    @Test
    void aRefusalGivesItsReason() {
        assertRefused("not json", "not a well-formed message");
        assertRefused("", "schemaVersion must be 1, and is missing");
        assertRefused("{\"schemaVersion\":2}", "schemaVersion must be 1, and is 2");
        assertRefused("{\"schemaVersion\":1,\"type\":\"Greeting\"}", "and is \"Greeting\"");
        assertRefused("{\"schemaVersion\":1,\"type\":\"Cancellation\",\"jobId\":\"j\",\"taskIds\":[null]}", "taskIds");
        assertThatThrownBy(() -> Wire.decode(null, Message.class)).hasMessage("the record has no value");
        assertThatThrownBy(() -> Wire.decode(Wire.encode(new Cancellation("j", List.of())), CampaignScore.class))
                .hasMessage("type must be one of [CampaignScore], and is \"Cancellation\"");
    }

    @Test
    void membersOfALaterVersionAreIgnored() {
        String json = "{\"schemaVersion\":1,\"type\":\"Cancellation\",\"jobId\":\"j\",\"taskIds\":[],\"why\":1}";
        assertThat(Wire.decode(json.getBytes(UTF_8), Cancellation.class)).isEqualTo(new Cancellation("j", List.of()));
    }

    @Property(tries = 300, seed = "1")
    void strayBytesAreRefusedAsMalformed(@ForAll byte[] bytes) {
        assertThatThrownBy(() -> Wire.decode(bytes, Message.class)).isInstanceOf(MalformedMessageException.class);
    }

    @Property(tries = 300, seed = "1")
    void everyDoubleTravelsExactly(@ForAll long bits) {
        Message score = new CampaignScore("c", "j", true, Double.longBitsToDouble(bits), List.of());
        assertThat(Wire.decode(Wire.encode(score), Message.class)).isEqualTo(score);
    }

    @Test
    void anIdDependsOnContentAndNotOnTheOrderOfAMap() {
        Map<String, Integer> backwards = new LinkedHashMap<>();
        backwards.put("b", 2);
        backwards.put("a", 1);
        assertThat(Wire.idOf("j", backwards))
                .isEqualTo(Wire.idOf("j", new TreeMap<>(Map.of("a", 1, "b", 2))))
                .isNotEqualTo(Wire.idOf("k", backwards));
    }

    record Grown(
            int first,
            @MayBeAbsent int count,
            @MayBeAbsent List<String> names,
            @MayBeAbsent @Nullable Double massKg) {}

    @Test
    void aMemberThatIsAddedHasADefaultAndANullIsNotWritten() throws IOException {
        Grown old = Wire.read("{\"first\":7}", Grown.class);

        assertThat(old).isEqualTo(new Grown(7, 0, List.of(), null));
        assertThat(new String(Wire.json(old), UTF_8)).doesNotContain("massKg");
        assertThatThrownBy(() -> Wire.read("{\"count\":7}", Grown.class)).hasMessageContaining("first");
    }

    @Test
    void aMessagePastTheLimitIsRefusedAndADeadLetterFitsOneRecord() {
        String large = "\0".repeat(Wire.MAX_MESSAGE_BYTES / "\\u0000".length());
        assertThatThrownBy(() -> Wire.encode(new TaskResult.Flown("t", "j", large)))
                .isInstanceOf(InputException.class);
        assertThat(Wire.encode(new DeadLetter("s", "t", 0, 0, large, large))).hasSizeLessThan(Wire.MAX_BYTES);
    }

    @Test
    void aLargeCampaignTravelsInPartsThatMayComeTwiceAndOutOfOrder() {
        List<MissionText> missions = IntStream.range(0, 90)
                .mapToObj(number -> new MissionText("m" + number, "1.5,\n".repeat(5000)))
                .toList();
        List<CampaignPart> parts = CampaignPart.split("j", Samples.PROBLEM, missions).stream()
                .map(part -> Wire.decode(Wire.encode(part), CampaignPart.class))
                .toList();
        assertThat(parts).hasSize(3);
        CampaignAssembler assembler = new CampaignAssembler();
        assertThat(Stream.of(2, 0, 2).map(parts::get).map(assembler::add)).allMatch(Optional::isEmpty);
        assertThat(assembler.add(parts.get(1))).contains(missions);
    }

    private static void assertRefused(String json, String reason) {
        assertThatThrownBy(() -> Wire.decode(json.getBytes(UTF_8), Message.class), json.replace("%", "%%"))
                .isInstanceOf(MalformedMessageException.class)
                .hasMessageContaining(reason);
    }
}
