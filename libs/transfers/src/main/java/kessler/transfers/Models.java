package kessler.transfers;

import java.util.OptionalInt;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.scenario.Scenario;
import kessler.transfers.internal.chemical.ChemicalEngine;
import kessler.transfers.internal.earth.EarthProfile;
import kessler.transfers.internal.earth.EarthTransfers;
import kessler.transfers.internal.earth.Estimates;
import kessler.transfers.internal.earth.Servicing;
import kessler.transfers.internal.electric.ElectricEngine;
import kessler.transfers.internal.gtoc9.Gtoc9Profile;
import kessler.transfers.internal.gtoc9.Gtoc9Transfers;
import kessler.transfers.model.MissionProfile;
import kessler.transfers.model.TransferModel;

/** The models of flight that a scenario's rules ask for. */
public final class Models {
    private Models() {}

    public static TransferModel transfers(Catalogue catalogue, Rules rules) {
        return transfers(Scenario.of(catalogue, rules));
    }

    public static TransferModel transfers(Scenario scenario) {
        return scenario.rules().isEarth() ? new EarthTransfers(estimates(scenario)) : new Gtoc9Transfers(scenario);
    }

    /** Of a new launch. */
    public static MissionProfile profile(Scenario scenario) {
        return profile(scenario, OptionalInt.empty());
    }

    /** Of the servicer in orbit with this index, or of a new launch. */
    public static MissionProfile profile(Scenario scenario, OptionalInt servicer) {
        return scenario.rules().isEarth()
                ? new EarthProfile(estimates(scenario), scenario.vehicle(servicer))
                : new Gtoc9Profile(scenario);
    }

    /** Those of the earth model, for the stress test. */
    public static Estimates estimates(Scenario scenario) {
        Servicing servicing = new Servicing(scenario);
        return new Estimates(
                servicing,
                scenario.rules().isElectric() ? new ElectricEngine(servicing) : new ChemicalEngine(servicing));
    }
}
