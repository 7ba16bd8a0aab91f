// An HTTP server on the loopback address, as plain values. It is a module, since its library brings
// OpenSSL, which would slow every start.
#pragma once

#include <cstddef>
#include <functional>
#include <string>

namespace floorfem::cli {

struct HttpRequest {
  std::string method, path, host, origin;
  std::string token;  ///< from the header X-Token, or else from the address
  std::string body;
};

struct HttpReply {
  int status = 200;
  std::string type, body;
};

struct HttpService {
  int port = 0;  ///< 0 for a free one
  std::size_t longest_body = 0;
  std::function<void(int port)> on_listening;
  /// Why a request is refused, before its body is read; empty if it is not.
  std::function<std::string(const HttpRequest&)> refusal;
  /// Called from several threads.
  std::function<HttpReply(const HttpRequest&)> answer;
};

/// The module's one function. It returns only if it cannot listen.
extern "C" void floorfem_serve_http(const HttpService& service);

}  // namespace floorfem::cli
