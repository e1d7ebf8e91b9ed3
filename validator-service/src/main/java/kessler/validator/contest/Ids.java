package kessler.validator.contest;

import kessler.kit.Secrets;

/** Ids for contests, teams and submissions. */
final class Ids {
    private static final int BYTES = 8;

    private Ids() {}

    static String next() {
        return Secrets.randomHex(BYTES);
    }
}
