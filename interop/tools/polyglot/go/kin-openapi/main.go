// Serves the document, and has kin-openapi check it, each request and each response.
package main

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/getkin/kin-openapi/openapi3filter"
	"github.com/getkin/kin-openapi/routers"
	"github.com/getkin/kin-openapi/routers/gorillamux"

	. "interop/protocol"
)

// report posts the request as the validator left it, with the defaults that it has filled in.
func report(handler string, router routers.Router) http.HandlerFunc {
	return func(response http.ResponseWriter, request *http.Request) {
		_, params, _ := router.FindRoute(request)
		headers := map[string]string{}
		for name := range request.Header {
			headers[strings.ToLower(name)] = request.Header.Get(name)
		}
		seen := map[string]any{"query": request.URL.Query(), "params": params, "headers": headers}
		if body := Must(io.ReadAll(request.Body)); len(body) > 0 {
			seen["body"] = json.RawMessage(body)
		}
		answer := Must(http.Post(handler, "application/json", bytes.NewReader(Must(json.Marshal(seen)))))
		defer answer.Body.Close()
		response.Header().Set("Content-Type", answer.Header.Get("Content-Type"))
		Must(io.Copy(response, answer.Body))
	}
}

var running *httptest.Server

func start(request struct{ File, Handler string }) any {
	document := Must(openapi3.NewLoader().LoadFromFile(request.File))
	// It would hold the text of an event stream's example to the schema of one event.
	Check(document.Validate(context.Background(), openapi3.DisableExamplesValidation()))
	router := Must(gorillamux.NewRouter(document))
	validator := openapi3filter.NewValidator(router,
		openapi3filter.Strict(true),
		openapi3filter.ValidationOptions(openapi3filter.Options{AuthenticationFunc: openapi3filter.NoopAuthenticationFunc}),
		openapi3filter.OnErr(func(_ context.Context, response http.ResponseWriter, status int, _ openapi3filter.ErrCode, err error) {
			http.Error(response, err.Error(), status)
		}))
	if running != nil {
		running.Close()
	}
	running = httptest.NewServer(validator.Middleware(report(request.Handler, router)))
	return running.Listener.Addr().(*net.TCPAddr).Port
}

// firstEvent decodes an event stream, whose schema is that of one event.
func firstEvent(body io.Reader, _ http.Header, _ *openapi3.SchemaRef, _ openapi3filter.EncodingFn) (event any, err error) {
	err = json.NewDecoder(bytes.NewReader(bytes.TrimPrefix(Must(io.ReadAll(body)), []byte("data:")))).Decode(&event)
	return event, err
}

func main() {
	openapi3filter.RegisterBodyDecoder("text/event-stream", firstEvent)
	openapi3filter.RegisterBodyDecoder("application/vnd.kitchen.v2+json", openapi3filter.JSONBodyDecoder)
	AnswerWith(start)
}
