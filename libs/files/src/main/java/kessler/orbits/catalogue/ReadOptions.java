package kessler.orbits.catalogue;

import java.util.OptionalDouble;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;

/** What a user tells {@link CatalogueReader} beside the files. Immutable. */
public final class ReadOptions {
    /** Damage stops the reading, and every table gives its own epochs. */
    public static final ReadOptions DEFAULT = new ReadOptions(false, OptionalDouble.empty());

    private final boolean skipsBad;
    private final OptionalDouble epochMjd2000;

    private ReadOptions(boolean skipsBad, OptionalDouble epochMjd2000) {
        this.skipsBad = skipsBad;
        this.epochMjd2000 = epochMjd2000;
    }

    /** These options, with damaged records set aside and listed. */
    public ReadOptions skippingBad() {
        return new ReadOptions(true, epochMjd2000);
    }

    /** These options, with an epoch for every row of a table that has no column for it. */
    public ReadOptions withEpoch(double epochMjd2000) {
        if (!Epochs.isInRange(epochMjd2000)) {
            throw new InputException(
                    "the epoch " + epochMjd2000 + " is not between the years 1957 and 2200. Give MJD2000 days");
        }
        return new ReadOptions(skipsBad, OptionalDouble.of(epochMjd2000));
    }

    boolean skipsBad() {
        return skipsBad;
    }

    OptionalDouble epochMjd2000() {
        return epochMjd2000;
    }
}
