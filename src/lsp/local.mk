libcompiler_a_SOURCES += \
  src/lsp/channel.c src/lsp/channel.h \
  src/lsp/documents.c src/lsp/documents.h \
  src/lsp/hover.c src/lsp/hover.h \
  src/lsp/mention.c src/lsp/mention.h \
  src/lsp/navigation.c src/lsp/navigation.h \
  src/lsp/offer.c src/lsp/offer.h \
  src/lsp/outline.c src/lsp/outline.h \
  src/lsp/place.c src/lsp/place.h \
  src/lsp/probe.c src/lsp/probe.h \
  src/lsp/problem.c src/lsp/problem.h \
  src/lsp/quickfix.c src/lsp/quickfix.h \
  src/lsp/renaming.c src/lsp/renaming.h \
  src/lsp/request.c src/lsp/request.h \
  src/lsp/server.c src/lsp/server.h \
  src/lsp/server_notification.c \
  src/lsp/server_response.c \
  src/lsp/serving.h \
  src/lsp/settings.h \
  src/lsp/survey.c src/lsp/survey.h \
  src/lsp/uri.c src/lsp/uri.h
