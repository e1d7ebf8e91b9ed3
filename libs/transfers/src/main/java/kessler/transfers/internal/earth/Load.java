package kessler.transfers.internal.earth;

/** What a servicer has in tow. */
public record Load(double massKg, double areaM2) {
    public static final Load NONE = new Load(0, 0);
}
