package kessler.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.messages.Fragments;
import kessler.messages.Message;
import kessler.messages.Topics;
import kessler.messages.Wire;
import kessler.testing.stack.Rest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Records that the releases wrote, as messages/TOPIC/TYPE.json. */
class MessagesTest {
    static Stream<Arguments> samples() {
        return Release.each(release -> release.names("messages"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void messageDecodesAndKeepsEveryMemberAndItsKey(Release release, String sample) throws IOException {
        String topicName = Path.of(sample).getName(1).toString();
        Topics.Topic topic = Topics.ALL.stream()
                .filter(candidate -> candidate.name().equals(topicName))
                .findFirst()
                .orElseThrow();

        byte[] value = Files.readAllBytes(release.file(sample));

        Message message = Wire.decode(value, Message.class);

        assertThat(new Fragments().read(value, topic.type())).isPresent();
        assertThat(Trees.losses(release.json(sample), Rest.parse(new String(Wire.encode(message), UTF_8))))
                .isEmpty();
        assertThat(message.key())
                .isEqualTo(release.json("message-keys.json")
                        .path(type(release, sample))
                        .asText());
    }

    @Test
    void everyTypeOfMessageHasASample() {
        Set<String> sampled = Release.all().stream()
                .flatMap(release -> release.names("messages").stream().map(sample -> type(release, sample)))
                .collect(Collectors.toSet());

        assertThat(Release.LAST
                        .yaml("contracts/asyncapi.yaml")
                        .at("/components/messages")
                        .fieldNames())
                .toIterable()
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(sampled);
    }

    private static String type(Release release, String sample) {
        return release.json(sample).path("type").asText();
    }
}
