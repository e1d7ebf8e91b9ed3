package kessler.transfers;

import java.util.Optional;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Rules;
import kessler.orbits.spi.models.Scenario;
import kessler.transfers.internal.gtoc9.Gtoc9Transfers;
import kessler.transfers.spi.TransferModel;
import kessler.transfers.spi.models.Models;

/** Finds the model for two objects that a caller gives, with or without their catalogue. */
record Pairs(Rules rules, Optional<Catalogue> catalogue) {
    TransferModel modelFor(Debris from, Debris to) {
        if (!rules.isEarth()) {
            return new Gtoc9Transfers(rules, id -> id == from.id() ? from : to);
        }
        return Models.transfers(Scenario.of(
                catalogue.orElseGet(
                        () -> Catalogue.of(Stream.of(from, to).distinct().toList())),
                rules));
    }
}
