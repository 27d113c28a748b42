package dev.lorax.transpiler.front.lorax.proposal;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.DeclarationWriter;
import dev.lorax.transpiler.front.lorax.check.code.FileChecker;
import dev.lorax.transpiler.front.lorax.check.scope.FileScope;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/** A file in the proposal dialect, whose class has a method for each specialisation that anything calls. */
public final class ProposalFile {
    private final FileScope file;
    private final Specialisations specialisations;
    private final Site site;

    /** Checks what can be checked without a call, and starts at {@code main}. */
    public ProposalFile(FileScope file, Specialisations specialisations) {
        this.file = file;
        this.specialisations = specialisations;
        this.site = file.newSite();
        new FileChecker(file).checkHeading();
        file.syntax().declarations().forEach(this::check);
        Declaration.Template main = file.template("main");
        if (main != null && main.parameters().size() > 1) {
            site.report.error(
                    CheckCode.WRONG_MAIN,
                    main.name().span(),
                    "`main` takes at most one parameter",
                    "write `main()` or `main(arguments)`");
        } else if (main != null) {
            specialisations.enter(file, main);
        }
    }

    private void check(Declaration declaration) {
        if (declaration instanceof Declaration.Template function) {
            site.typing.dialect.checkName(function.name());
            site.symbols.template(function.name(), file, function);
        } else if (declaration instanceof Declaration.Function function) {
            site.report.error(
                    CheckCode.NOT_IN_PROPOSAL,
                    function.name().span(),
                    "a function of the proposal dialect has no types",
                    "write it as in `name(a, b) { ... }`");
        } else if (!(declaration instanceof Declaration.Invalid)) {
            site.report.error(
                    CheckCode.NOT_IN_PROPOSAL,
                    declaration.span(),
                    "a file of the proposal dialect holds only functions",
                    "move this to a file in the standard dialect");
        }
    }

    /** Call this once every file has been checked. */
    public Unit finish() {
        // An error may have hidden a call.
        boolean knowsAllCalls = !site.report.all().has(Diagnostic::isError);
        List<Member> members = new ArrayList<>();
        List<Comment> comments = new ArrayList<>(file.syntax().comments());
        for (Declaration.Template function : file.templates()) {
            List<Member.Function> methods = specialisations.methodsOf(function);
            members.addAll(methods);
            if (methods.isEmpty() && knowsAllCalls) {
                site.report.warn(
                        CheckCode.NEVER_CALLED,
                        function.name().span(),
                        quote(function.name().text()) + " is never called, so it is left out",
                        "a function gets its types from its calls; call it from `main`, or from a Lorax file");
                dropComments(function.span(), comments);
            }
        }
        return file.unit(members, comments, DeclarationWriter.of(file.source(), file.className(), members, ""));
    }

    /** Drops those inside a function, and those that stand right above or behind it. */
    private void dropComments(Span function, List<Comment> comments) {
        SourceFile source = file.source();
        int start = function.start();
        for (int i = comments.size() - 1; i >= 0; i--) {
            Span comment = comments.get(i).span();
            boolean isAbove = comment.end() <= start
                    && source.line(comment.end()) >= source.line(start) - 1
                    && source.text().substring(comment.end(), start).isBlank();
            boolean isBehind = comment.start() >= function.end()
                    && source.line(comment.start()) == source.line(function.end())
                    && source.text().substring(function.end(), comment.start()).isBlank();
            if (isAbove || isBehind || (comment.start() >= start && comment.end() <= function.end())) {
                comments.remove(i);
                start = Math.min(start, comment.start());
            }
        }
    }
}
