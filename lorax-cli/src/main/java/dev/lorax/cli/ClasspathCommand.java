package dev.lorax.cli;

import dev.lorax.cli.javac.RuntimeJar;
import picocli.CommandLine.Command;

@Command(name = "classpath", description = "Print the path of the runtime jar, which generated Java needs.")
final class ClasspathCommand implements Runnable {
    @Override
    public void run() {
        System.out.println(RuntimeJar.path());
    }
}
