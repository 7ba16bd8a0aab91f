// The module that links cpp-httplib.
#include "cli/server/http.hpp"

#include <httplib.h>

namespace floorfem::cli {
namespace {

HttpRequest plain_request(const httplib::Request& request) {
  return {request.method,
          request.path,
          request.get_header_value("Host"),
          request.get_header_value("Origin"),
          request.has_header("X-Token") ? request.get_header_value("X-Token")
                                        : request.get_param_value("token"),
          request.body};
}

}  // namespace

extern "C" void floorfem_serve_http(const HttpService& service) {
  httplib::Server server;
  server.set_payload_max_length(service.longest_body);
  // What is left of a refused request must not be read as the next one.
  server.set_keep_alive_max_count(1);
  // Without the library's SO_REUSEPORT, under which another process could share the port.
  server.set_socket_options([](socket_t socket) {
    const int yes = 1;
    setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
  });
  server.set_default_headers({{"Cache-Control", "no-store"},
                              {"Referrer-Policy", "no-referrer"},
                              {"X-Content-Type-Options", "nosniff"},
                              {"X-Frame-Options", "DENY"}});
  server.set_pre_routing_handler([&](const httplib::Request& request, httplib::Response& response) {
    const auto refuse = [&](int status, const std::string& why) {
      response.status = status;
      response.set_content(why, "text/plain");
      return httplib::Server::HandlerResponse::Handled;
    };
    if (const std::string why = service.refusal(plain_request(request)); !why.empty())
      return refuse(403, why);
    // The library's limit holds only for a body that states its length and is not packed.
    if (request.has_header("Transfer-Encoding") || request.has_header("Content-Encoding") ||
        (request.method != "GET" && !request.has_header("Content-Length")))
      return refuse(411, "Send the body plain, with its length.");
    return httplib::Server::HandlerResponse::Unhandled;
  });
  const auto handle = [&](const httplib::Request& request, httplib::Response& response) {
    HttpReply reply = service.answer(plain_request(request));
    response.status = reply.status;
    // The library does not pack a reply that is given this way. Packing is slow, and gains nothing
    // here.
    const auto body = std::make_shared<std::string>(std::move(reply.body));
    response.set_content_provider(body->size(), reply.type,
                                  [body](size_t from, size_t size, httplib::DataSink& sink) {
                                    return sink.write(body->data() + from, size);
                                  });
  };
  server.Get(".*", handle).Post(".*", handle);
  constexpr const char* loopback = "127.0.0.1";
  const int port = service.port == 0                             ? server.bind_to_any_port(loopback)
                   : server.bind_to_port(loopback, service.port) ? service.port
                                                                 : -1;
  if (port < 0) return;
  service.on_listening(port);
  server.listen_after_bind();
}

}  // namespace floorfem::cli
