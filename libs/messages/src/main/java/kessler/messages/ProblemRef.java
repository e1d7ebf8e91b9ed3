package kessler.messages;

import kessler.orbits.files.RulesFile;

/**
 * What a task or a campaign is about.
 *
 * @param catalogue the catalogue's hash
 * @param rules the text of a self-contained rules file
 */
public record ProblemRef(String catalogue, String rules) {
    /** The most that the rules' text may take: what a worker will read. */
    public static final int MAX_RULES_BYTES = RulesFile.MAX_BYTES;

    public ProblemRef {
        // Every task of a job has the same rules, and fixed missions can make them megabytes long.
        rules = rules.intern();
    }
}
