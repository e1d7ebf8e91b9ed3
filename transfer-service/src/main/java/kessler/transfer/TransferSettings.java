package kessler.transfer;

import io.smallrye.config.ConfigMapping;
import java.util.OptionalInt;

/** Each value comes from the KESSLER_TRANSFER_* variable of its name. */
@ConfigMapping(prefix = "transfer")
public interface TransferSettings {
    /** How many requests run at once. Unset, one for each core. */
    OptionalInt threads();
}
