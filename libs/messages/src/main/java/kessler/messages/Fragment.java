package kessler.messages;

/**
 * A slice of a message that is too large for one Kafka record. All slices go under that message's key.
 *
 * @param messageId the same for the same content, so that a second sending fills the gaps of the first
 * @param index which slice this is, counted from 0
 * @param count how many there are
 * @param base64 the slices, decoded and joined, are the message's JSON under gzip
 */
public record Fragment(String messageId, int index, int count, String base64) implements Message {
    private static final int MAX_COUNT = 100;

    public Fragment {
        if (index < 0 || index >= count || count > MAX_COUNT) {
            throw new MalformedMessageException("a message has no fragment " + index + " of " + count);
        }
    }

    @Override
    public String key() {
        return messageId;
    }
}
