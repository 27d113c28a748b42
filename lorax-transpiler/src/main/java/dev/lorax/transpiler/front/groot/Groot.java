package dev.lorax.transpiler.front.groot;

import dev.lorax.transpiler.front.DeclarationWriter;
import dev.lorax.transpiler.front.FrontEnd;
import dev.lorax.transpiler.front.Includes;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.groot.code.ClassBuilder;
import dev.lorax.transpiler.front.groot.code.Types;
import dev.lorax.transpiler.front.groot.syntax.ParsedFile;
import dev.lorax.transpiler.front.groot.types.Definitions;
import dev.lorax.transpiler.front.groot.types.FileInference;
import dev.lorax.transpiler.front.groot.types.Typing;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.source.SourceFile;
import java.util.List;

/** The front end of (g)ROOT. Its grammar is loaded when the first such file is read. */
public final class Groot implements FrontEnd {
    @Override
    public Translation translate(SourceFile file, ClassName name, Reporter report, Includes includes) {
        ParsedFile parsed = ParsedFile.read(report);
        if (parsed == null) {
            return Translation.NOTHING;
        }
        Typing typing = FileInference.infer(parsed.forms(), report);
        List<Member> members =
                report.hasErrorsSince(0) ? List.of() : ClassBuilder.members(file, name, parsed.forms(), typing);
        return new Translation(
                members,
                parsed.comments(),
                DeclarationWriter.of(file, name, members, ""),
                Types::spell,
                source -> Definitions.of(source, parsed.forms(), typing));
    }
}
