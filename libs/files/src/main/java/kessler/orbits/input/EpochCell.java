package kessler.orbits.input;

import java.math.BigDecimal;
import java.util.Optional;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.text.Numbers;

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
                    + " name with its unit: _mjd2000, _mjd, _jd or _yyddd");
        }
        return epochMjd2000;
    }

    /** The sentence that says how a number under a heading with no unit is read. A date needs none. */
    public static Optional<String> noteOn(String cell, String heading, boolean decimalComma) {
        return Numbers.parseGrouped(cell, decimalComma).map(days -> {
            Unit unit = unitOf(days);
            double asTleMjd2000 = Unit.YYDDD.toStandard(days);
            return "The column " + heading + " has no unit: it is assumed to be " + unit + ", so that " + cell + " is "
                    + Epochs.toDate(unit.toStandard(days)) + "."
                    + (Double.isNaN(asTleMjd2000)
                            ? ""
                            : " If it is a TLE's year and day, " + Epochs.toDate(asTleMjd2000) + ", name the column "
                                    + heading + "_yyddd.");
        });
    }

    private static Unit unitOf(BigDecimal days) {
        if (days.doubleValue() >= FIRST_MJD && days.doubleValue() < LEAST_JD) {
            throw new InputException("the epoch " + days + " could be MJD or MJD2000. End the column's name with its"
                    + " unit, as in epoch_mjd or epoch_mjd2000");
        }
        return days.doubleValue() < LEAST_JD ? Unit.MJD2000 : Unit.JD;
    }
}
