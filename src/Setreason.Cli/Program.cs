using Setreason.Cli;
using Setreason.Cli.Terminals;

HugePages.Request();
return (int)Tool.Run(args, Terminal.Standard());
