package dev.lorax.transpiler.front.leftwrite;

import dev.lorax.transpiler.front.DeclarationWriter;
import dev.lorax.transpiler.front.FrontEnd;
import dev.lorax.transpiler.front.Includes;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.leftwrite.syntax.ProgramReader;
import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.source.SourceFile;
import java.util.List;

/** The front end of leftwrite. Its grammar is loaded when the first such file is read. */
public final class Leftwrite implements FrontEnd {
    @Override
    public Translation translate(SourceFile file, ClassName name, Reporter report, Includes includes) {
        ProgramReader reader = new ProgramReader(report, includes);
        Syntax.Block program = reader.read();
        if (program == null) {
            return Translation.NOTHING;
        }
        ClassBuilder builder = new ClassBuilder(name, program);
        List<Member> members = builder.build(file);
        return new Translation(
                members,
                reader.comments(),
                DeclarationWriter.of(builder::writtenName, name, members, ""),
                type -> "any");
    }
}
