package kessler.transfers.internal.gtoc9;

import kessler.orbits.Rules;
import kessler.transfers.model.MissionProfileContract;

class Gtoc9ProfileTest extends MissionProfileContract {
    @Override
    protected Rules rules() {
        return Rules.KESSLER;
    }

    @Override
    protected double legDays() {
        return 28;
    }
}
