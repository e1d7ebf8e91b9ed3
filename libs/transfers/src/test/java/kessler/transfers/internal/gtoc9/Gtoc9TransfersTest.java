package kessler.transfers.internal.gtoc9;

import kessler.orbits.Rules;
import kessler.transfers.model.TransferModelContract;

class Gtoc9TransfersTest extends TransferModelContract {
    @Override
    protected Rules rules() {
        return Rules.KESSLER;
    }

    @Override
    protected double legDays() {
        return 28;
    }
}
