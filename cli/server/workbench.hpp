// floorfem serve: the server behind the workbench's page.
#pragma once

#include <functional>
#include <string>

namespace floorfem::cli {

/// Serves until the process is ended. `on_ready` gets the page's address, with its token. Throws
/// InputError if the model's folder or the port cannot be used.
void serve_workbench(const std::string& model, int port,
                     const std::function<void(const std::string&)>& on_ready);

/// Does nothing where there is no desktop.
void open_in_browser(const std::string& address);

}  // namespace floorfem::cli
