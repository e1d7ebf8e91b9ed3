package kessler.kit.store;

import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import kessler.kit.Background;
import kessler.kit.Probe;
import kessler.kit.Settings;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.Readiness;

/** The database of a service that has one. It migrates beside the rest of start-up, and is watched from then on. */
@Singleton
@IfBuildProperty(name = "kit.storage", stringValue = "true")
class Storage {
    private final Database database;
    private final Background watch = new Background("database-watch");
    private final Probe probe = new Probe("database");

    Storage(Settings settings, @ConfigProperty(name = "quarkus.application.name") String service) {
        database = settings.databaseUrl()
                .map(url -> Database.postgres(
                        url,
                        settings.databaseUser().orElse(""),
                        settings.databasePassword().orElse(""),
                        service))
                .orElseGet(() -> Database.sqlite(settings.dataDir(), service));
    }

    void start(@Observes @Priority(1) StartupEvent event) {
        watch.repeat(Duration.ofSeconds(1), () -> {
            Optional<String> trouble = database.trouble();
            trouble.ifPresentOrElse(probe::down, probe::up);
        });
    }

    @Produces
    @Singleton
    Database database() {
        return database;
    }

    @Produces
    @Singleton
    @Readiness
    HealthCheck readiness() {
        return probe;
    }

    @PreDestroy
    void stop() {
        watch.close();
        database.close();
    }
}
