package kessler.orbits.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFilesTest {
    @Test
    void aLargeFileLeavesNoBufferOfItsSizeOnTheThread(@TempDir Path directory) throws IOException {
        byte[] content = new byte[8_000_001];
        new Random(1).nextBytes(content);
        Path file = Files.write(directory.resolve("large"), content);
        long before = directBytes();

        assertThat(InputFiles.read(file, content.length)).isEqualTo(content);
        assertThat(directBytes() - before).isLessThan(content.length / 8);
    }

    private static long directBytes() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
    }
}
