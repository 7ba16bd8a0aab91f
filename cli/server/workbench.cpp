// Guards each request, and answers it with one of the commands.
#include "cli/server/workbench.hpp"

#include <array>
#include <csignal>
#include <filesystem>
#include <mutex>
#include <random>
#include <thread>
#include <utility>

#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/errors.hpp"
#include "base/module.hpp"
#include "cli/server/http.hpp"
#include "cli/server/model_file.hpp"
#include "commands/commands.hpp"
#include "model/limits.hpp"
#include "output/report/report.hpp"

namespace floorfem::cli {
namespace {

using output::Json;

HttpReply json_reply(const Json& json) {
  return {200, "application/json", output::to_text(json, output::JsonLayout::one_line)};
}

HttpReply fault_reply(const Notices& faults) {
  return json_reply(Json::object({{"faults", output::notices_json(faults)}}));
}

std::string random_token() {
  std::random_device entropy;
  return fmt::format("{:08x}{:08x}{:08x}{:08x}", entropy(), entropy(), entropy(), entropy());
}

/// Takes as long wherever they differ.
bool is_same_secret(const std::string& given, const std::string& secret) {
  if (given.size() != secret.size()) return false;
  int difference = 0;
  for (size_t i = 0; i < secret.size(); ++i) difference |= given[i] ^ secret[i];
  return difference == 0;
}

Json starters_json() {
  return output::array_of(commands::starting_models(), [](const commands::StartingModel& one) {
    return Json::object(
        {{"kind", one.kind}, {"summary", one.summary}, {"text", commands::new_model(one.kind)}});
  });
}

class Workbench {
 public:
  explicit Workbench(const std::string& model) {
    std::error_code unresolved;
    path_ =
        std::filesystem::weakly_canonical(std::filesystem::absolute(model, unresolved), unresolved);
    if (unresolved || !is_directory(path_.parent_path(), unresolved) ||
        is_directory(path_, unresolved))
      throw InputError(model + " is no file in a folder that exists; name one such as floor.toml");
    read_model_file(path_);
  }

  std::string listen_on(int port) {
    port_ = port;
    return fmt::format("http://127.0.0.1:{}/?token={}", port, token_);
  }

  /// Another site's page can reach this port, directly or under its own name.
  std::string refusal(const HttpRequest& request) const {
    if (request.host != fmt::format("127.0.0.1:{}", port_) &&
        request.host != fmt::format("localhost:{}", port_))
      return "The workbench answers only to its own address.";
    if (!request.origin.empty() && request.origin != "http://" + request.host)
      return "The workbench answers only its own page.";
    return is_same_secret(request.token, token_)
               ? ""
               : "Open the whole address that floorfem serve printed.";
  }

  HttpReply answer(const HttpRequest& request) {
    try {
      return request.method == "POST" ? answer_post(request) : answer_get(request.path);
    } catch (const Cancelled&) {
      return json_reply(Json::object({{"cancelled", true}}));
    } catch (const InputError& error) {
      return fault_reply(error.faults());
    } catch (const std::bad_alloc& error) {
      return fault_reply({{"memory", out_of_memory_message(error)}});
    } catch (const std::exception& error) {
      return fault_reply({{"solver", error.what()}});
    }
  }

 private:
  static HttpReply not_found() { return {404, "text/plain", "There is no such page."}; }

  HttpReply answer_get(const std::string& path) const {
    if (path == "/")
      return {200, "text/html; charset=utf-8", std::string(output::workbench_page())};
    if (path == "/starters") return json_reply(starters_json());
    if (path == "/schema") {
      static const Json schema = commands::schema();
      return json_reply(schema);
    }
    if (path != "/file") return not_found();
    const Context context{.readable_folder = path_.parent_path()};
    const ContextScope scope(context);
    const FileState file = read_model_file(path_);
    return json_reply(Json::object(
        {{"name", path_.filename().string()}, {"text", file.text}, {"stamp", file.stamp}}));
  }

  HttpReply answer_post(const HttpRequest& request) {
    const Json body = output::parse_json(request.body);
    const std::string text = body.at("text").get<std::string>();
    if (text.size() > model::limits::model_bytes)
      throw InputError("the model is larger than the limit of 2 MB");
    const Context context{.stop = stop_token_for(request.path),
                          .readable_folder = path_.parent_path()};
    const ContextScope scope(context);
    if (request.path == "/save") {
      const auto stamp = save_model_file(path_, text, body.at("stamp").get<std::string>());
      return stamp ? json_reply(Json::object({{"stamp", *stamp}}))
                   : json_reply(Json::object({{"conflict", true}}));
    }
    const auto document = model::Document::parse(text, path_);
    if (request.path == "/describe")
      return json_reply(commands::describe(document, context).drawing);

    const std::scoped_lock lock(solving_);
    report_progress("waiting");
    const commands::OutputOptions drawn{.text = false, .drawing = true};
    if (request.path == "/solve")
      return json_reply(commands::solve(document, {.output = drawn}, context).drawing);
    if (request.path == "/check")
      return json_reply(commands::check(document, {.output = {.text = false}}, context).json);
    if (request.path != "/report") return not_found();
    const commands::Outcome outcome = document.root().find("design") != nullptr
                                          ? commands::check(document, {.output = drawn}, context)
                                          : commands::solve(document, {.output = drawn}, context);
    return json_reply(Json::object({{"html", output::report_html(outcome.drawing)}}));
  }

  /// Each edit is first described, which stops the work on the text before it. A report runs on.
  std::stop_token stop_token_for(const std::string& path) {
    const std::scoped_lock lock(editing_);
    if (path == "/describe") std::exchange(edit_, {}).request_stop();
    return path == "/report" ? std::stop_token() : edit_.get_token();
  }

  std::filesystem::path path_;
  std::string token_ = random_token();
  int port_ = 0;
  std::mutex solving_, editing_;
  std::stop_source edit_;
};

}  // namespace

void serve_workbench(const std::string& model, int port,
                     const std::function<void(const std::string&)>& on_ready) {
  Workbench workbench(model);
  std::signal(SIGPIPE, SIG_IGN);  // a page may close before its answer comes
  module_function<decltype(floorfem_serve_http)>(load_module("http"), "floorfem_serve_http")(
      {.port = port,
       .longest_body = 2 * model::limits::model_bytes,  // JSON escapes some letters
       .on_listening = [&](int chosen) { on_ready(workbench.listen_on(chosen)); },
       .refusal = [&](const HttpRequest& request) { return workbench.refusal(request); },
       .answer = [&](const HttpRequest& request) { return workbench.answer(request); }});
  throw InputError(
      fmt::format("--port {} cannot be used; give another, or 0 for a free one", port));
}

void open_in_browser(const std::string& address) {
  const bool in_windows = std::getenv("WSL_DISTRO_NAME") != nullptr;
  if (!in_windows && std::getenv("DISPLAY") == nullptr && std::getenv("WAYLAND_DISPLAY") == nullptr)
    return;
  std::string opener = in_windows ? "wslview" : "xdg-open", page = address;
  const std::array<char*, 3> words{opener.data(), page.data(), nullptr};
  pid_t child = 0;
  if (posix_spawnp(&child, words[0], nullptr, nullptr, words.data(), environ) == 0)
    std::thread([child] { waitpid(child, nullptr, 0); }).detach();
}

}  // namespace floorfem::cli
