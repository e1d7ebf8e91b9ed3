package kessler.orbits;

import java.util.regex.Pattern;

/** What kind of thing an object is. */
public enum ObjectType {
    PAYLOAD,
    /** A rocket's stage, or a kick motor. */
    STAGE,
    /** A piece of a break-up, or a part that was cast off. */
    FRAGMENT,
    UNKNOWN;

    private static final Pattern FRAGMENT_NAME = word("DEB|DEBRIS|FRAGMENT|COOLANT|SHROUD|WESTFORD NEEDLES");
    private static final Pattern STAGE_NAME = word("R/B|RB|ROCKET BODY|STAGE|AKM|PKM");

    /** What the tracking catalogues mean by a name. None says that its object is a payload. */
    public static ObjectType ofName(String name) {
        if (FRAGMENT_NAME.matcher(name).find()) {
            return FRAGMENT;
        }
        // "RS-44 & BREEZE-KM R/B" is a working payload that stays on its stage.
        return STAGE_NAME.matcher(name).find() && !name.contains(" & ") ? STAGE : UNKNOWN;
    }

    private static Pattern word(String words) {
        return Pattern.compile("(?<![\\p{L}\\p{N}-])(?:" + words + ")(?![\\p{L}-])", Pattern.CASE_INSENSITIVE);
    }
}
