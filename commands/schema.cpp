// floorfem schema: the model file's JSON Schema, from what its readers ask.
//
// The readers are run on the examples, and then on copies in which each key that they have asked
// for is given, since some keys are asked for only beside others.
#include "output/schema/schema.hpp"

#include <deque>
#include <filesystem>
#include <utility>

#include "analysis/scatter.hpp"
#include "base/errors.hpp"
#include "base/installation.hpp"
#include "commands/commands.hpp"
#include "design/reader/design_table.hpp"
#include "model/reader/read_floor.hpp"

namespace floorfem::commands {
namespace {

using Form = model::AskedKey::Form;

template <class Work>
void despite_faults(Work work) {
  try {
    work();
  } catch (const InputError&) {
    // Most of the copies are faulty. Only the keys that were asked for matter.
  }
}

model::AskedKeys keys_asked_of(model::Document document) {
  model::AskedKeys asked;
  document.note_asked_keys_in(&asked);
  despite_faults([&] { analysis::read_scatter(document); });
  despite_faults([&] { design::read_design_input(document, model::read_floor(document).floor); });
  return asked;
}

/// The entries of these tables have names of the user's own.
bool holds_named_entries(const std::string& table) {
  return table == "materials" || table == "connectors" || table == "sections" || table == "annexes";
}

std::vector<std::string> trial_values(const model::AskedKey& key) {
  if (key.forms.contains(Form::tables)) return {"[{}]"};
  if (key.forms.contains(Form::table)) return {"{}"};
  std::vector<std::string> values{key.example.empty() ? "1" : key.example, "{}"};
  for (const std::string& choice : key.choices) values.push_back('"' + choice + '"');
  return values;
}

std::deque<model::Document> example_documents() {
  std::set<std::pair<std::uintmax_t, std::string>>
      files;  // the short ones are quickest to read again
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(installed_path("share/floorfem/examples")))
    if (entry.path().extension() == ".toml")
      files.emplace(entry.file_size(), entry.path().string());
  std::deque<model::Document> documents;
  for (const auto& [size, file] : files) documents.push_back(model::Document::load(file));
  return documents;
}

}  // namespace

output::Json schema() {
  model::AskedKeys all{{{"catalogue"}, {.forms = {Form::list}}}};
  for (std::deque<model::Document> waiting = example_documents(); !waiting.empty();
       waiting.pop_front())
    for (const auto& [named, asked] : keys_asked_of(waiting.front())) {
      std::vector<std::string> path = named;
      if (path.size() > 1 && holds_named_entries(path[0])) path[1] = "*";
      const bool is_new = !all.contains(path);
      model::AskedKey& known = all[path];
      const size_t before = known.forms.size() + known.choices.size();
      known.forms.insert(asked.forms.begin(), asked.forms.end());
      known.choices.insert(asked.choices.begin(), asked.choices.end());
      if (known.meaning.empty())
        std::tie(known.meaning, known.example) = std::tie(asked.meaning, asked.example);
      if (!is_new && known.forms.size() + known.choices.size() == before) continue;
      const bool needs_entry = path.size() == 1 && holds_named_entries(path[0]);
      for (const std::string& value :
           needs_entry ? std::vector<std::string>{"{ any = {} }"} : trial_values(asked))
        despite_faults([&, &key = asked.first_key] {
          model::Document copy = waiting.front();
          copy.set(key, value);
          waiting.push_back(std::move(copy));
        });
    }
  return output::schema_json(all);
}

}  // namespace floorfem::commands
