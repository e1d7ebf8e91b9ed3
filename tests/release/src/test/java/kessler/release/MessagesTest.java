package kessler.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kessler.messages.Message;
import kessler.messages.Topics;
import kessler.messages.Wire;
import kessler.testing.stack.Rest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Records that were read from the release's broker, as messages/TOPIC/TYPE.json. */
class MessagesTest {
    static List<String> samples() throws IOException {
        return Release.names("messages");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void messageDecodesAndKeepsEveryMemberAndItsKey(String sample) throws IOException {
        String topicName = Path.of(sample).getName(1).toString();
        Topics.Topic topic = Topics.ALL.stream()
                .filter(candidate -> candidate.name().equals(topicName))
                .findFirst()
                .orElseThrow();

        Message message = Wire.decode(Files.readAllBytes(Release.file(sample)), topic.type());

        assertThat(Trees.losses(Release.json(sample), Rest.parse(new String(Wire.encode(message), UTF_8))))
                .isEmpty();
        assertThat(message.key())
                .isEqualTo(Release.json("message-keys.json").path(type(sample)).asText());
    }

    @Test
    void everyTypeOfMessageHasASample() throws IOException {
        Set<String> types = new HashSet<>();
        Release.yaml("contracts/asyncapi.yaml")
                .at("/components/messages")
                .fieldNames()
                .forEachRemaining(types::add);

        assertThat(samples()).map(MessagesTest::type).isNotEmpty().containsExactlyInAnyOrderElementsOf(types);
    }

    private static String type(String sample) {
        return Release.json(sample).path("type").asText();
    }
}
