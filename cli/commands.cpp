// Each command's options and help, and the call that they make.
#include "analysis/scatter.hpp"
#include "base/errors.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/server/workbench.hpp"
#include "model/limits.hpp"

namespace floorfem::cli {

namespace {

model::Document document_of(const Arguments& arguments) {
  auto document = arguments.model ? *arguments.model
                                  : model::Document::load(arguments.text("MODEL").value_or(""));
  for (const std::string& assignment : arguments.list("--set")) document.assign(assignment);
  return document;
}

commands::OutputOptions output_of(const Arguments& arguments) {
  const bool json = arguments.has("--json");
  return {.out = arguments.text("--out"),
          .text = !json,
          .json = json || arguments.from_host,
          .arrays = arguments.from_host,
          .part_names = !arguments.has("--meshio")};
}

Option meshio_option() {
  return {"--meshio", "", "Write VTU files without part_names, which meshio cannot read"};
}

commands::TestOptions test_of(const Arguments& arguments) {
  return {arguments.text("--vertical"), arguments.text("--origin"), arguments.text("--turn"),
          arguments.text("--unit"),     arguments.text("--rate"),   arguments.text("--poles"),
          arguments.text("--specimen"), arguments.has("--mirror")};
}

/// With the options that say how a test's files are read. Those of the plan need a floor.
Command reading_a_test(Command command) {
  std::vector<Option>& options = command.options;
  options.insert(options.end(),
                 {{"--vertical", "AXIS", "The test's vertical axis: x, y or z"},
                  {"--rate", "RATE", "Samples a second, in place of the record's own times"}});
  if (command.shared == Shared::model)
    options.insert(options.end(),
                   {{"--origin", "X,Y", "Where the test's origin lies on the plan: \"1 m, 0.5 m\""},
                    {"--turn", "ANGLE", "From the plan's x axis to the test's, anticlockwise"},
                    {"--mirror", "", "The test's second axis in plan points the other way"},
                    {"--unit", "LENGTH", "The unit of a Universal File's coordinates"},
                    {"--poles", "Hz|rad/s", "The unit of a Universal File's complex poles"},
                    {"--specimen", "NAME", "One specimen of a table, in place of their mean"}});
  return command;
}

commands::Outcome run_new(const Arguments& arguments, const Context& /*context*/) {
  return {.text = commands::new_model(arguments.text("KIND"))};
}

Command new_command() {
  std::vector<std::string> kinds;
  kinds.reserve(commands::starting_models().size());
  for (const auto& known : commands::starting_models()) kinds.emplace_back(known.kind);
  return {.name = "new",
          .summary = "Print a commented model to start from",
          .shared = Shared::nothing,
          .options = {{.name = "KIND", .help = word_list(kinds, "or")}},
          .examples = {"floorfem new composite > floor.toml"},
          .run = run_new};
}

commands::Outcome run_catalogue(const Arguments& arguments, const Context& context) {
  return commands::catalogue({.output = output_of(arguments), .filters = arguments.list("FILTER")},
                             context);
}

Command catalogue_command() {
  return {.name = "catalogue",
          .summary = "List the built-in materials, sections, layups and connectors",
          .shared = Shared::results,
          .options = {{.name = "FILTER",
                       .help = "Part of a name, or materials, sections, layups or connectors",
                       .many = true}},
          .examples = {"floorfem catalogue", "floorfem catalogue OSB \"IPE 3\" --json"},
          .run = run_catalogue};
}

commands::Outcome run_solve(const Arguments& arguments, const Context& context) {
  const auto number = [&](const char* name, long least, long most) {
    return arguments.integer(name, least, most);
  };
  using Scatter = analysis::ScatterSettings;
  const commands::SolveOptions options{
      .output = output_of(arguments),
      .stresses = arguments.has("--stresses"),
      .converge = arguments.has("--converge"),
      .explain = arguments.has("--explain"),
      .scatter = arguments.list("--scatter"),
      .samples = number("--samples", Scatter::fewest_samples, Scatter::most_samples),
      .seed = number("--seed", 0, Scatter::largest_seed),
      .animate = number("--animate", 1, model::limits::modes),
      .matrices = arguments.has("--matrices")};
  return commands::solve(document_of(arguments), options, context);
}

Command solve_command() {
  return {
      .name = "solve",
      .summary = "Deflections and modes by hand method, beam and plate",
      .options = {{"--stresses", "", "Also print stresses, slip and connector forces"},
                  {"--converge", "", "Refine the meshes and estimate their error"},
                  {"--explain", "", "Show each step from the hand method to the plate"},
                  {"--scatter", "KEY=COV", "Scatter an input: \"materials.glulam.E=10%\"", true},
                  {"--samples", "N", "Samples of the scatter (default: 200)"},
                  {"--seed", "N", "Seed of the scatter (default: 1)"},
                  {"--animate", "MODE", "The mode in cycle.pvd (default: the first vertical one)"},
                  {"--matrices", "",
                   "Also write the plate's stiffness and mass for other programs"},
                  meshio_option()},
      .examples = {"floorfem solve floor.toml", "floorfem solve floor.toml --out out --animate 2",
                   "floorfem solve floor.toml --set \"connectors.screw.k_ser=20 kN/mm\" --json"},
      .run = run_solve};
}

commands::Outcome run_check(const Arguments& arguments, const Context& context) {
  return commands::check(document_of(arguments),
                         {.output = output_of(arguments),
                          .steps = arguments.has("--steps"),
                          .strict = arguments.has("--strict")},
                         context);
}

Command check_command() {
  return {
      .name = "check",
      .summary = "Design checks, each with demand, limit, utilisation and clause",
      .options = {{.name = "--steps", .help = "Show every calculation, step by step"},
                  {.name = "--strict",
                   .help = "End with status 1 if the verdict is \"incomplete\""}},
      .examples = {"floorfem check examples/chalmers-floor.toml --steps",
                   "floorfem check examples/lund-design.toml --set design.category=C1 --out out"},
      .run = run_check};
}

commands::Outcome run_response(const Arguments& arguments, const Context& context) {
  return commands::response(document_of(arguments),
                            {.output = output_of(arguments),
                             .footfall_alone = arguments.has("--footfall"),
                             .measured = arguments.list("MEASURED"),
                             .damping_from = arguments.list("--damping-from"),
                             .test = test_of(arguments)},
                            context);
}

Command response_command() {
  return {.name = "response",
          .summary = "Footfall map, frequency response and impulse history",
          .options = {{.name = "MEASURED",
                       .help = "Frequency responses or hammer records, to lay over the model's",
                       .many = true},
                      {.name = "--footfall", .help = "Footfall alone, without the hammer test"},
                      {"--damping-from", "FILE",
                       "Take the damping from a record or a table of modes", true},
                      meshio_option()},
          .examples = {"floorfem response floor.toml --out out",
                       "floorfem response floor.toml --footfall --set \"response.damping=3 %\"",
                       "floorfem response floor.toml hammer.uff"},
          .run = run_response};
}

commands::Outcome run_push(const Arguments& arguments, const Context& context) {
  std::optional<double> up_to;
  if (const std::optional<std::string> text = arguments.text("--to")) {
    up_to = model::try_number(*text);
    constexpr double least = 1e-3, most = 1e9;
    if (!up_to || !(*up_to >= least && *up_to <= most))
      throw InputError("--to: give a factor on the load case of at least 0.001, such as 2.5");
  }
  return commands::push(
      document_of(arguments),
      {output_of(arguments), arguments.text("--case"), up_to, arguments.text("MEASURED")}, context);
}

Command push_command() {
  return {.name = "push",
          .summary = "Raise a load case until something fails",
          .options = {{.name = "MEASURED",
                       .help = "A test's loads, with its deflections or slips: CSV"},
                      {"--case", "CASE", "The load case, if there are several"},
                      {"--to", "FACTOR", "Stop at so many times the case"}},
          .examples = {"floorfem push examples/bending-test.toml --case jacks --out out",
                       "floorfem push floor.toml test.csv --to 3"},
          .run = run_push};
}

commands::Outcome run_creep(const Arguments& arguments, const Context& context) {
  return commands::creep(document_of(arguments),
                         {output_of(arguments), arguments.text("--case"),
                          arguments.integer("--steps", 1, 100), arguments.text("MEASURED")},
                         context);
}

Command creep_command() {
  return {.name = "creep",
          .summary = "The floor from casting to the end of its life",
          .options = {{.name = "MEASURED",
                       .help = "A test's times, with its deflections or slips: CSV"},
                      {"--case", "CASE", "This load case alone, as in a creep test"},
                      {"--steps", "N", "Steps to each tenfold of the time (default: 12)"}},
          .examples = {"floorfem creep examples/unpropped.toml --out out",
                       "floorfem creep floor.toml readings.csv --case gravel"},
          .run = run_creep};
}

commands::Outcome run_sweep(const Arguments& arguments, const Context& context) {
  if (arguments.has("--csv") && arguments.has("--json"))
    throw InputError("--csv and --json both print the result; choose one, or take --out for both");
  return commands::sweep(document_of(arguments),
                         {.output = output_of(arguments),
                          .vary = arguments.list("--vary"),
                          .only = arguments.text("--only"),
                          .shard = arguments.text("--shard"),
                          .csv = arguments.has("--csv")},
                         context);
}

Command sweep_command() {
  return {
      .name = "sweep",
      .summary = "Parameter studies and span tables",
      .options = {{.name = "--vary",
                   .value = "KEY=VALUES",
                   .help = "FROM:TO:STEP or A,B,C; KEY is as for --set, or span",
                   .many = true,
                   .required = true},
                  {"--only", "checks|results", "Make the design checks alone, or leave them out"},
                  {"--csv", "", "Print every row as CSV, in SI units"},
                  {"--shard", "I/N", "Run every Nth variant, from the Ith"}},
      .examples =
          {"floorfem sweep floor.toml --vary \"span=4 m:7 m:0.01 m\" --set analysis.models=hand",
           "floorfem sweep floor.toml --vary \"connectors.screw.k_ser=10:50:5 kN/mm\" --csv",
           "floorfem sweep floor.toml --vary span=4:9:0.1m --vary "
           "panel.ribs.height=315,360,405mm --out out"},
      .run = run_sweep};
}

commands::Outcome run_identify(const Arguments& arguments, const Context& context) {
  return commands::identify({output_of(arguments), arguments.list("FILE"), test_of(arguments)},
                            context);
}

Command identify_command() {
  return {
      .name = "identify",
      .summary = "Modes from a heel drop, a hammer test or ambient vibration",
      .shared = Shared::results,
      .options = {{.name = "FILE",
                   .help = "Records, responses or spectra of one test: CSV, text, LVM, WAV or UFF",
                   .many = true,
                   .required = true}},
      .examples = {"floorfem identify examples/simulated-phone.csv --out out",
                   "floorfem identify logger.txt --rate \"256 Hz\" --json"},
      .run = run_identify};
}

commands::Outcome run_compare(const Arguments& arguments, const Context& context) {
  return commands::compare(document_of(arguments),
                           {.output = output_of(arguments),
                            .measured = arguments.list("MEASURED"),
                            .test = test_of(arguments)},
                           context);
}

Command compare_command() {
  return {.name = "compare",
          .summary = "Predictions against measured frequencies, shapes and deflections",
          .options = {{.name = "MEASURED",
                       .help = "Tables, Universal Files or records of one test",
                       .many = true,
                       .required = true}},
          .examples = {"floorfem compare floor.toml modes.csv gauges.csv",
                       "floorfem compare floor.toml geometry.unv shapes.unv --out out"},
          .run = run_compare};
}

commands::Outcome run_calibrate(const Arguments& arguments, const Context& context) {
  return commands::calibrate(document_of(arguments),
                             {.output = output_of(arguments),
                              .measured = arguments.list("MEASURED"),
                              .fit = arguments.list("--fit"),
                              .test = test_of(arguments)},
                             context);
}

Command calibrate_command() {
  return {
      .name = "calibrate",
      .summary = "Fit model keys to measurements, with confidence intervals",
      .options = {{.name = "MEASURED",
                   .help = "Tables, Universal Files or records of one test",
                   .many = true,
                   .required = true},
                  {.name = "--fit",
                   .value = "KEY[=LOW:HIGH]",
                   .help = "A key to fit; without bounds, within 100 times its value",
                   .many = true,
                   .required = true}},
      .examples =
          {"floorfem calibrate floor.toml modes.csv --fit connectors.screw.k_ser --out out",
           "floorfem calibrate floor.toml modes.csv --fit \"materials.glulam.E=10 GPa:16 GPa\""},
      .run = run_calibrate};
}

commands::Outcome run_validate(const Arguments& arguments, const Context& context) {
  return commands::validate({.output = output_of(arguments),
                             .filters = arguments.list("FILTER"),
                             .markdown = arguments.text("--markdown"),
                             .data = arguments.text("--data")},
                            context);
}

Command validate_command() {
  return {.name = "validate",
          .summary = "Compute every published and closed-form case, beside its reference",
          .shared = Shared::results,
          .options = {{.name = "FILTER",
                       .help = "Part of a case's name, or benchmark, worked-example or measurement",
                       .many = true},
                      {.name = "--markdown",
                       .value = "DIR",
                       .help = "Write the manual's validation pages there"},
                      {.name = "--data",
                       .value = "DIR",
                       .help = "The folder that holds validation/cases, if not the installed one"}},
          .examples = {"floorfem validate", "floorfem validate nafems lund",
                       "floorfem validate measurement --json"},
          .run = run_validate};
}

Command schema_command() {
  return {.name = "schema",
          .summary = "The model file's JSON Schema, for editors",
          .shared = Shared::nothing,
          .examples = {"floorfem schema > floorfem.schema.json"},
          .run = [](const Arguments&, const Context&) {
            const output::Json schema = commands::schema();
            return commands::Outcome{.json = schema, .text = output::to_text(schema)};
          }};
}

commands::Outcome run_serve(const Arguments& arguments, const Context&) {
  constexpr long highest_port = 65535;
  serve_workbench(arguments.text("MODEL").value_or(""),
                  static_cast<int>(arguments.integer("--port", 0, highest_port).value_or(0)),
                  [&](const std::string& address) {
                    print(address + "\n");
                    tell("The workbench is open to this computer alone. Ctrl-C ends it.");
                    if (!arguments.has("--no-open")) open_in_browser(address);
                  });
  return {};
}

Command serve_command() {
  return {.name = "serve",
          .summary = "Edit a model in the browser, and see the floor as you type",
          .shared = Shared::nothing,
          .options = {{.name = "MODEL",
                       .help = "The model file; it need not exist yet",
                       .required = true},
                      {"--port", "N", "The port on this computer (default: a free one)"},
                      {"--no-open", "", "Only print the address"}},
          .examples = {"floorfem serve floor.toml"},
          .run = run_serve};
}

}  // namespace

std::vector<Command> all_commands() {
  return {new_command(),
          catalogue_command(),
          solve_command(),
          check_command(),
          reading_a_test(response_command()),
          push_command(),
          creep_command(),
          sweep_command(),
          reading_a_test(identify_command()),
          reading_a_test(compare_command()),
          reading_a_test(calibrate_command()),
          validate_command(),
          schema_command(),
          serve_command()};
}

}  // namespace floorfem::cli
