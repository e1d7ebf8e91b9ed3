package kessler.orbits.spi.input;

import java.math.BigDecimal;
import java.util.Optional;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.spi.text.Numbers;

/** Reads an epoch in a table: a date, or a count of days whose origin the heading or the size of the number gives. */
public final class EpochCell {
    /** The MJD of the first launch. A larger number with no unit may be an MJD, MJD2000 or a spreadsheet's date. */
    private static final double FIRST_MJD = 36_115;

    private static final double LEAST_JD = 2_400_000;

    private EpochCell() {}

    /** The epoch, or an {@link InputException} whose message lacks only the place. */
    public static double toMjd2000(String cell, Optional<Unit> unit, boolean decimalComma) {
        Optional<BigDecimal> days = Numbers.parseGrouped(cell, decimalComma);
        if (days.isEmpty()) {
            return Epochs.parse(cell);
        }
        double epochMjd2000 = unit.orElseGet(() -> unitOf(days.get())).toStandard(days.get());
        if (!Epochs.isInRange(epochMjd2000)) {
            throw new InputException("the epoch " + cell + " is not between the years 1957 and 2200. End the column's"
                    + " name with its unit: _mjd2000, _mjd or _jd");
        }
        return epochMjd2000;
    }

    private static Unit unitOf(BigDecimal days) {
        if (days.doubleValue() >= FIRST_MJD && days.doubleValue() < LEAST_JD) {
            throw new InputException("the epoch " + days + " could be MJD or MJD2000. End the column's name with its"
                    + " unit, as in epoch_mjd or epoch_mjd2000");
        }
        return days.doubleValue() < LEAST_JD ? Unit.MJD2000 : Unit.JD;
    }
}
