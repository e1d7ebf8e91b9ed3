package kessler.orbits.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.InputException;

/** Draws a cloud of debris near the sun-synchronous orbits, with the spread of elements of the GTOC9 catalogue. */
public final class CatalogueGenerator {
    public static final int BUILT_IN_SIZE = 123;
    public static final long BUILT_IN_SEED = 9;

    // The algorithm of java.util.Random is fixed by its specification, so a seed means the same on every JDK.
    private final Random random;

    private CatalogueGenerator(long seed) {
        random = new Random(seed);
    }

    /** The catalogue that Kessler uses when none is named. */
    public static Catalogue builtIn() {
        return generate(BUILT_IN_SIZE, BUILT_IN_SEED);
    }

    /** Debris with the ids 0 to size − 1. A larger catalogue of the same seed starts with the smaller one. */
    public static Catalogue generate(int size, long seed) {
        if (size < 1 || size > CatalogueReader.MAX_OBJECTS) {
            throw new InputException("a catalogue of " + size + " debris cannot be generated. Ask for 1 to "
                    + CatalogueReader.MAX_OBJECTS);
        }
        CatalogueGenerator generator = new CatalogueGenerator(seed);
        List<Debris> debris = new ArrayList<>();
        for (int id = 0; id < size; id++) {
            debris.add(new Debris(id, "", generator.nextElements()));
        }
        return Catalogue.of(debris);
    }

    private Elements nextElements() {
        return new Elements(
                21_915 + 300 * random.nextDouble(),
                within(6_990e3, 7_280e3, () -> 7_132e3 + 60e3 * random.nextGaussian()),
                within(1e-4, 0.02, () -> 0.0085 * Math.abs(random.nextGaussian())),
                Math.toRadians(within(96, 101, () -> 98.4 + 0.85 * random.nextGaussian())),
                nextAngleRad(),
                nextAngleRad(),
                nextAngleRad());
    }

    private double nextAngleRad() {
        return 2 * Math.PI * random.nextDouble();
    }

    private static double within(double least, double most, DoubleSupplier draw) {
        double value = draw.getAsDouble();
        while (value < least || value > most) {
            value = draw.getAsDouble();
        }
        return value;
    }
}
