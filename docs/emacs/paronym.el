;;; paronym.el --- Check Russian prose with Eglot  -*- lexical-binding: t -*-
;; Put these forms in your init file, or load this file from it.

;; The modes of LaTeX, HTML and YAML derive from `text-mode', so an entry for
;; that would take the place of their servers.  Plain text gets its own mode.
(define-derived-mode paronym-text-mode text-mode "Text")
(add-to-list 'auto-mode-alist
             '("\\.\\(txt\\|srt\\|vtt\\|ftl\\)\\'\\|/COMMIT_EDITMSG\\'" . paronym-text-mode))

;; One server for all these.  Told "plaintext", it goes by the file's name.
(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs
               (cons (mapcar (lambda (mode) (list mode :language-id "plaintext"))
                             '(paronym-text-mode markdown-mode gfm-mode org-mode rst-mode
                               adoc-mode conf-javaprop-mode))
                     '("paronym" "serve"))))
