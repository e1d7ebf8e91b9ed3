package kessler.kit;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A service's configuration. Each value but {@link #storage} comes from the KESSLER_* variable of its name. */
@ConfigMapping(prefix = "kit")
public interface Settings {
    Optional<String> kafka();

    Optional<Path> kafkaConfig();

    Optional<String> kafkaPrefix();

    short replication();

    /** Whether the service has a database. This is fixed when the service is built. */
    @WithDefault("false")
    boolean storage();

    Path dataDir();

    Optional<String> databaseUrl();

    Optional<String> databaseUser();

    Optional<String> databasePassword();

    String host();

    Optional<String> apiToken();

    @WithName("api-token-sha256")
    Optional<String> apiTokenSha256();

    Optional<List<String>> allowedHosts();

    boolean behindProxy();

    int maxUploadMb();

    /** The limit for the body of {@code POST /catalogues}: the same variable, with a higher default. */
    int maxCatalogueMb();

    int maxObjects();

    int requestsPerSecond();
}
