-- What luacheck must know of the Lua that Neovim runs.
std = "luajit"
globals = { "vim" }
max_line_length = 100
