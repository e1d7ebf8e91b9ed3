package kessler.messages;

import kessler.orbits.Elements;

/** {@link Elements} as they travel. */
public record WireElements(
        double epochMjd2000,
        double semiMajorAxisM,
        double eccentricity,
        double inclinationRad,
        double nodeRad,
        double pericentreArgumentRad,
        double meanAnomalyRad) {

    static WireElements of(Elements elements) {
        return new WireElements(
                elements.epochMjd2000(),
                elements.semiMajorAxisM(),
                elements.eccentricity(),
                elements.inclinationRad(),
                elements.nodeRad(),
                elements.pericentreArgumentRad(),
                elements.meanAnomalyRad());
    }

    Elements toElements() {
        return new Elements(
                epochMjd2000,
                semiMajorAxisM,
                eccentricity,
                inclinationRad,
                nodeRad,
                pericentreArgumentRad,
                meanAnomalyRad);
    }
}
