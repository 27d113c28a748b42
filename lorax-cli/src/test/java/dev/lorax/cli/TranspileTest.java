package dev.lorax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TranspileTest extends CommandFixture {
    @Test
    void writesEachClassUnderItsPackageImportedOnesToo() throws IOException {
        write("org_chart.lrx", "package com.acme; int size() { return Staff.count(); }");
        write("staff.lrx", "package com.acme; int count() { return 2; }");

        assertThat(lorax("transpile -d ~/out ~/org_chart.lrx")).isEqualTo(printed(""));
        assertThat(folder.resolve("out/com/acme").toFile().list())
                .containsExactlyInAnyOrder("OrgChart.java", "Staff.java");
    }

    @Test
    void writesNothingIfAnyFileHasAnError() throws IOException {
        write("hello.lrx", HELLO);
        write("wrong.lrx", "int f() { return x; }");

        assertThat(lorax("transpile -d ~/out ~/hello.lrx ~/wrong.lrx").status()).isEqualTo(1);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void earlierOutputBesideTheSourceIsIgnoredAndReplaced() throws IOException {
        write("hello.lrx", HELLO);
        assertThat(lorax("transpile -d ~ ~/hello.lrx")).isEqualTo(printed(""));
        write("hello.lrx", "int main() { print(\"again\"); }");

        assertThat(lorax("run ~/hello.lrx")).isEqualTo(printed("again"));
        assertThat(lorax("transpile -d ~ ~/hello.lrx")).isEqualTo(printed(""));
        assertThat(folder.resolve("Hello.java")).content().contains("again");
    }

    @Test
    void neverReplacesJavaThatSomeoneWrote() throws IOException {
        write("hello.lrx", HELLO);
        Path precious = write("out/Hello.java", "class Hello {}");

        assertThat(lorax("transpile -d ~/out ~/hello.lrx").err()).contains("out/Hello.java was not written by Lorax");
        assertThat(precious).hasContent("class Hello {}");
    }
}
