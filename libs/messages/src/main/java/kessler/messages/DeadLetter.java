package kessler.messages;

/**
 * A record that a service could not use, where it stood, and why.
 *
 * @param payload the record's value as text, cut to {@value #MAX_PAYLOAD_CHARS} characters
 */
public record DeadLetter(String service, String topic, int partition, long offset, String reason, String payload)
        implements Message {
    public static final int MAX_PAYLOAD_CHARS = 100_000;
    private static final int MAX_REASON_CHARS = 2000;

    public DeadLetter {
        reason = cut(reason, MAX_REASON_CHARS);
        payload = cut(payload, MAX_PAYLOAD_CHARS);
    }

    private static String cut(String text, int maxChars) {
        if (text.length() <= maxChars) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(maxChars - 1)) ? maxChars - 1 : maxChars);
    }

    @Override
    public String key() {
        return topic + "/" + partition + "/" + offset;
    }
}
