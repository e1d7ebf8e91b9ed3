package kessler.kit.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokenGuardTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", "kessler.example", "localhost.example"})
    void aServiceThatOthersCanReachDoesNotStartWithoutAToken(String host) {
        assertThatThrownBy(() -> TokenGuard.of(host, Optional.empty(), Optional.empty()))
                .hasMessageContaining("Set KESSLER_API_TOKEN");
        assertThat(TokenGuard.of(host, Optional.of("secret"), Optional.empty())).isInstanceOf(TokenGuard.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "::1", "localhost"})
    void loopbackNeedsNone(String host) {
        assertThat(TokenGuard.of(host, Optional.empty(), Optional.empty())).isNotInstanceOf(TokenGuard.class);
    }

    @Test
    void aBlankTokenOrABadHashIsRefused() {
        assertThatThrownBy(() -> TokenGuard.of("0.0.0.0", Optional.of("  "), Optional.empty()))
                .hasMessageContaining("Set KESSLER_API_TOKEN");
        assertThatThrownBy(() -> TokenGuard.of("0.0.0.0", Optional.empty(), Optional.of("secret")))
                .hasMessageContaining("64 hexadecimal digits");
    }
}
