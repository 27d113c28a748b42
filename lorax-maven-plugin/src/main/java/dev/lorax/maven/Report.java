package dev.lorax.maven;

import dev.lorax.maven.generate.Generation;
import dev.lorax.maven.generate.Job;
import dev.lorax.maven.generate.Message;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** What the console is told of a generation. */
final class Report {
    private Report() {}

    static void log(Job job, Generation.Outcome outcome, Log log) {
        for (Message message : outcome.messages()) {
            if (message.isError()) {
                log.error(message.report());
            } else {
                log.warn(message.report());
            }
        }
        if (outcome.messages().stream().anyMatch(Message::isError)) {
            return;
        }
        if (!outcome.deleted().isEmpty()) {
            log.info("Deleted " + count(outcome.deleted().size(), "stale file"));
        }
        if (job.sources().names().isEmpty()) {
            log.info("No Lorax sources in " + job.sources().root());
        } else if (outcome.transpiled()) {
            log.info("Transpiled " + count(job.sources().names().size(), "Lorax file") + " and wrote "
                    + count(outcome.written().size(), "Java file") + " to " + job.outputRoot());
        } else {
            log.info("Nothing to transpile: no input of "
                    + count(job.sources().names().size(), "Lorax file") + " changed");
        }
    }

    static void failIfDue(List<Message> messages, boolean failOnWarning) throws MojoFailureException {
        List<Message> errors = messages.stream().filter(Message::isError).toList();
        if (!errors.isEmpty()) {
            throw new MojoFailureException(found(errors, "error"));
        }
        if (failOnWarning && !messages.isEmpty()) {
            throw new MojoFailureException("failOnWarning is set, and " + found(messages, "warning"));
        }
    }

    private static String found(List<Message> messages, String kind) {
        String where = messages.size() == 1 ? ", at " : ", the first at ";
        return "Lorax found " + count(messages.size(), kind) + where
                + messages.get(0).place();
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
