package kessler.messages;

/**
 * What a task or a campaign is about.
 *
 * @param catalogue the catalogue's hash
 * @param rules the text of a self-contained rules file
 */
public record ProblemRef(String catalogue, String rules) {
    /** The most that the rules' text may take, so that every message has room for its own content. */
    public static final int MAX_RULES_BYTES = 16_000_000;

    public ProblemRef {
        // Every task of a job has the same rules, and fixed missions can make them megabytes long.
        rules = rules.intern();
    }
}
