package main

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"tiertree/core"
)

// writeFiles writes files, each to the path that is its name. Every file that the
// program writes goes through here. An interrupt waits for them all, and a failure,
// such as a full disk, leaves the old ones as they were.
func writeFiles(files ...core.File) error {
	if len(files) == 1 && isStream(files[0].Name) { // which may block, and is never whole
		return os.WriteFile(files[0].Name, files[0].Data, 0o666)
	}
	release := holdInterrupts()
	defer release()
	drafts := make([]string, len(files))
	for i, f := range files {
		draft := createDraft(f.Name)
		if draft == nil {
			continue
		}
		drafts[i] = draft.Name()
		defer os.Remove(drafts[i])
		_, err := draft.Write(f.Data)
		if cause, ok := errors.AsType[*fs.PathError](errors.Join(err, draft.Close())); ok {
			cause.Path = f.Name // the draft's own name would mean nothing to the user
			return cause
		}
	}
	for i, f := range files {
		if drafts[i] != "" && os.Rename(drafts[i], f.Name) == nil {
			continue
		}
		// No draft could take this file's place, so it is written in place.
		if err := os.WriteFile(f.Name, f.Data, 0o666); err != nil {
			return err
		}
	}
	return nil
}

// isStream reports whether a path is a pipe, a terminal or the like.
func isStream(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.Mode().IsRegular()
}

// createDraft creates a file that can later take the place of the one at path. It
// returns nil if the path must be written in place: a link such as /dev/stdout,
// or a file that is read-only or in a read-only folder.
func createDraft(path string) *os.File {
	old, err := os.Lstat(path)
	exists := err == nil
	if exists && (!old.Mode().IsRegular() || !isWritable(path)) {
		return nil
	}
	folder, _ := filepath.Split(path)
	draft, err := os.OpenFile(folder+".tiertree-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return nil
	}
	if exists {
		_ = draft.Chmod(old.Mode().Perm()) // some file systems have no permissions to keep
	}
	return draft
}

func isWritable(path string) bool {
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	return err == nil && f.Close() == nil
}
