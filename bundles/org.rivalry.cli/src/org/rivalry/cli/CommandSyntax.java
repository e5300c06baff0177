package org.rivalry.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.ValueType;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Describes a command to picocli, which splits the arguments and writes the help. */
final class CommandSyntax {
  private static final String EXAMPLE = "rivalry ";

  private CommandSyntax() {}

  static CommandSpec of(Command command) {
    CommandSpec spec = CommandSpec.create();
    List<String> lines = command.help().replace("%", "%%").lines().toList();
    spec.usageMessage()
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .optionListHeading("%n")
        .footerHeading("%nExamples:%n")
        .description(
            lines.stream().filter(line -> !line.startsWith(EXAMPLE)).toArray(String[]::new))
        .footer(
            lines.stream()
                .filter(line -> line.startsWith(EXAMPLE))
                .map("  "::concat)
                .toArray(String[]::new));
    for (Command.Operand operand : command.operands()) {
      boolean many = operand.arity().endsWith("*");
      spec.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(operand.label())
              .arity(operand.arity())
              .required(!operand.arity().startsWith("0"))
              .index(spec.positionalParameters().size() + (many ? "..*" : ""))
              .type(many ? List.class : String.class)
              .auxiliaryTypes(String.class)
              .description(operand.help())
              .build());
    }
    for (Key<?> key : command.options()) {
      if (!spec.optionsMap().containsKey(key.option())) {
        spec.addOption(option(key));
      }
    }
    return spec;
  }

  static Arguments arguments(ParseResult parsed) {
    Map<String, List<String>> options = new HashMap<>();
    for (OptionSpec option : parsed.matchedOptionsSet()) {
      options.put(
          option.longestName(),
          option.negatable()
              ? List.of(String.valueOf(option.<Boolean>getValue()))
              : option.originalStringValues());
    }
    return new Arguments(
        parsed.commandSpec().positionalParameters().stream()
            .flatMap(each -> each.originalStringValues().stream())
            .toList(),
        options);
  }

  private static OptionSpec option(Key<?> key) {
    boolean repeatable = !key.type().separator().isEmpty();
    OptionSpec.Builder option =
        OptionSpec.builder(key.option())
            .description(
                key.helpWithDefault().replace("%", "%%") + (repeatable ? " Repeatable." : ""));
    return key.type().control() == ValueType.Control.TICK
        ? option.type(Boolean.class).negatable(true).build()
        : option
            .paramLabel(key.type().placeholder())
            .type(repeatable ? List.class : String.class)
            .auxiliaryTypes(String.class)
            .build();
  }
}
