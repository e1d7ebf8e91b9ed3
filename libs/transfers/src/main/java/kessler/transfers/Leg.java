package kessler.transfers;

import java.util.List;
import kessler.orbits.Debris;

/** A trajectory from one debris to the next: the departure burn, any deep-space manoeuvres and the arrival burn. */
public record Leg(Debris from, Debris to, List<Burn> burns) {
    public Leg {
        burns = List.copyOf(burns);
    }

    public double departureMjd2000() {
        return burns.get(0).epochMjd2000();
    }

    public double arrivalMjd2000() {
        return burns.get(burns.size() - 1).epochMjd2000();
    }

    public double deltaVMps() {
        return burns.stream().mapToDouble(burn -> burn.deltaVMps().getNorm()).sum();
    }
}
