package kessler.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import kessler.cli.Kessler;
import kessler.cli.shell.ExitCode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    plan --time 10                      | with a unit
                    plan --time 1m --steps 3            | Give one of them
                    plan --steps 0                      | Give 1 or more
                    plan --param width=NaN              | finite number
                    plan --catalogue no-such-file.csv   | no-such-file.csv
                    plan --from no-such-directory       | no-such-directory
                    plan --out pom.xml/plan             | not a directory that you can write to
                    plan --server localhost:8080        | http://HOST:PORT
                    plan --order 1,2                    | Add --rules chemical
                    plan --rules chemical --order 1;2   | commas between them
                    plan --rules chemical --order 1,999 | debris 999, which is not in the catalogue
                    plan --rules chemical --order 1,2,1 | debris 1 twice
                    plan --rules chemical --order A0001 | debris 100001, which is not
                    sweep --vary dv_margin=5%           | a rule of the earth model
                    sweep --vary model=earth            | the name must be one of
                    sweep --rules chemical --vary removal=net | removal-net
                    sweep --vary window_end=soon        | not a date
                    sweep --vary thrust=1,2             | one of isp, propellant
                    sweep --vary isp=400:300:10         | going up
                    sweep --vary isp=1:1000:1           | at most 100 values
                    sweep --vary launches=1.5           | whole numbers
                    sweep --vary isp=300,0              | isp-0
                    up --transfer-workers 0             | from 1 to 32
                    up --port 70000                     | from 1 to 65535
                    """)
    void isRefusedBeforeAStackStarts(String command, String hint) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();

        int exitCode = Kessler.run(new PrintWriter(out), new PrintWriter(err), command.split(" ", -1));

        assertThat(err.toString()).contains(hint).doesNotContain("Starting");
        assertThat(out.toString()).isEmpty();
        assertThat(exitCode).isEqualTo(ExitCode.USAGE);
    }
}
