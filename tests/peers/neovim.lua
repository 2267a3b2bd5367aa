-- Drives the language server from a real client. It needs the Debian package neovim.
--
--     PONENS_BIN=target/release/ponens nvim --headless --clean -c 'luafile tests/peers/neovim.lua'

local function run()
  local file = vim.fn.tempname() .. ".pl"
  vim.fn.writefile({
    "%!  size(+List, -Count) is det.",
    "%   Counts the elements.",
    "size(List, Count) :- length(List, Count).",
    "main :- write('⊢ 😀'), size([], N), wrte(N).",
  }, file)
  vim.cmd("edit " .. vim.fn.fnameescape(file))
  local client = vim.lsp.start_client({ cmd = { os.getenv("PONENS_BIN") or "ponens", "--lsp" } })
  vim.lsp.buf_attach_client(0, client)

  assert(vim.wait(10000, function() return #vim.diagnostic.get(0) == 1 end), "there is one diagnostic")
  local line, mistake = vim.fn.getline(4), vim.diagnostic.get(0)[1]
  assert(line:sub(mistake.col + 1, mistake.end_col) == "wrte", "it marks the name")

  vim.api.nvim_win_set_cursor(0, { 4, (line:find("size")) })
  local function ask(method, more)
    local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(), more or {})
    return vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 10000)[client].result
  end
  assert(ask("hover").contents.value:find("Counts the elements"), "hover has the comment")
  assert(ask("definition")[1].range.start.line == 2, "the definition is on line 3")

  local encoding = vim.lsp.get_client_by_id(client).offset_encoding
  vim.lsp.util.apply_workspace_edit(ask("rename", { newName = "count" }), encoding)
  assert(vim.fn.getline(3) == "count(List, Count) :- length(List, Count).", "the head is renamed")
  assert(vim.fn.getline(4) == "main :- write('⊢ 😀'), count([], N), wrte(N).", "the call is renamed")

  vim.fn.setline(4, "main :- count([], _).")
  assert(vim.wait(10000, function() return #vim.diagnostic.get(0) == 0 end), "an unsaved edit mends it")
end

local passed, fault = pcall(run)
io.stdout:write(passed and "Neovim gets diagnostics, hover, definition and rename right.\n" or fault .. "\n")
vim.cmd(passed and "qall!" or "cquit!")
